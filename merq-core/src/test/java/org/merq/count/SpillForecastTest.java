package org.merq.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.sort.BinStore;
import org.merq.sort.Packer;
import org.merq.sort.PagePool;

class SpillForecastTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {21, 31, 51})
  void isCloseToWhatTheSplitterStores(int k) throws IOException {
    Random random = new Random(k);
    byte[] letters = new byte[200_000];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    Path file = Files.writeString(folder.resolve("a.fa"), ">a\n");
    Files.write(file, letters, StandardOpenOption.APPEND);
    SuperKmerFormat format = SuperKmerFormat.of(k);
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT);
        BinStore bins = new BinStore(SuperKmerFormat.BINS, new PagePool(job.memory()), job)) {
      SuperKmerSplitter splitter = new SuperKmerSplitter(format, bins.writer());
      splitter.split(letters, letters.length);
      splitter.finish();
      long stored =
          Long.BYTES * IntStream.range(0, SuperKmerFormat.BINS).mapToLong(bins::words).sum();

      assertThat(SpillForecast.bytes(List.of(folder), format, stored / 2))
          .isCloseTo(packedBytes(bins, format), Percentage.withPercentage(10));
      assertThat(SpillForecast.bytes(List.of(file), format, 2 * stored)).isZero();
    }
  }

  /** In extents of the size that a small pool gives. */
  private static long packedBytes(BinStore bins, SuperKmerFormat format) {
    Packer packer = new SuperKmerPacker(format, 1 << 24);
    BinStore.Reader reader = bins.reader();
    long[] words = {0};
    for (int part = 0; part < 4; part++) {
      IntStream quarter =
          IntStream.iterate(part, bin -> bin < SuperKmerFormat.BINS, bin -> bin + 4);
      packer.pack(
          new Packer.Words(0, chunks -> quarter.forEach(bin -> reader.read(bin, chunks))),
          extent -> words[0] += extent.count());
    }
    return words[0] * Long.BYTES;
  }
}
