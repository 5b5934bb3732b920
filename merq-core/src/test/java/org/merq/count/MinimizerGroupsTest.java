package org.merq.count;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.sort.BinStore;
import org.merq.sort.PagePool;
import org.merq.testkit.NaiveKmers;

class MinimizerGroupsTest {
  @TempDir Path folder;

  /** A k-mer in two groups would still be counted right, but would take twice the disk. */
  @ParameterizedTest
  @ValueSource(ints = {15, 21, 31, 33, 51, 64})
  void everyKmerComesOutAndEqualOnesShareAGroup(int k) {
    Random random = new Random(k);
    String genome = NaiveKmers.randomBases(random, 40_000);
    List<String> reads =
        random
            .ints(3000, 0, genome.length() - 150)
            .mapToObj(at -> genome.substring(at, at + 150))
            .map(read -> random.nextBoolean() ? read : NaiveKmers.reverseComplement(read))
            .toList();
    SuperKmerFormat format = SuperKmerFormat.of(k);
    List<Map<String, Long>> counts = new ArrayList<>();
    MinimizerGroups groups =
        new MinimizerGroups(
            format,
            1 << 26,
            (entries, from, to) ->
                counts.add(NaiveKmers.count(spell(entries, from, to, format), k)));

    split(reads, format, groups);
    groups.flush();

    Map<String, Long> all = new HashMap<>();
    counts.forEach(all::putAll);
    assertThat(counts).hasSizeGreaterThan(4);
    assertThat(all.equals(NaiveKmers.count(reads, k))).isTrue();
  }

  private void split(List<String> reads, SuperKmerFormat format, MinimizerGroups groups) {
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT);
        BinStore bins = new BinStore(SuperKmerFormat.BINS, new PagePool(job.memory()), job)) {
      SuperKmerSplitter splitter = new SuperKmerSplitter(format, bins.writer());
      byte[] letters = String.join("\n", reads).getBytes(US_ASCII);
      splitter.split(letters, letters.length);
      splitter.finish();
      BinStore.Reader reader = bins.reader();
      IntStream.range(0, SuperKmerFormat.BINS)
          .forEach(
              bin ->
                  reader.read(
                      bin,
                      (words, from, to) -> {
                        for (int at = from; at < to; at += format.words()) {
                          long[] entry = Arrays.copyOfRange(words, at, at + format.words() + 1);
                          entry[format.words()] = 1;
                          groups.add(entry, 0, entry.length);
                        }
                      }));
    }
  }

  private static List<String> spell(long[] entries, int from, int to, SuperKmerFormat format) {
    List<String> runs = new ArrayList<>();
    for (int at = from; at < to; at += format.words() + 1) {
      byte[] letters = new byte[format.bases(entries[at + format.words() - 1])];
      for (int i = 0; i < letters.length; i++) {
        letters[i] = Kmers.letter((int) (entries[at + i / 32] >>> (62 - 2 * (i % 32))) & 3);
      }
      runs.add(new String(letters, US_ASCII));
    }
    return runs;
  }
}
