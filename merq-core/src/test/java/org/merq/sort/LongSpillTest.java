package org.merq.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.Job;
import org.merq.run.Monitor;

class LongSpillTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8191, 8192, 8193, 16_384, 50_000})
  void givesBackWhatWasAddedOnEveryPass(int size) {
    long[] numbers = new Random(size).longs(size).toArray();
    try (var job = new Job(1, 1 << 20, folder, Monitor.SILENT);
        var spill = new LongSpill(job.scratch())) {
      Arrays.stream(numbers).forEach(spill::add);
      for (int pass = 0; pass < 2; pass++) {
        LongSpill.Reader reader = spill.reader();
        assertThat(LongStream.generate(reader::next).limit(size).toArray()).isEqualTo(numbers);
        assertThat(reader.hasNext()).isFalse();
      }
    }
  }
}
