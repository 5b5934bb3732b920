package org.merq.sort;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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

  @Test
  void manySpillsShareAFewDescriptors() {
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long before = system.getOpenFileDescriptorCount();
    try (var job = new Job(1, 1 << 20, folder, Monitor.SILENT)) {
      List<LongSpill> spills =
          Stream.generate(() -> new LongSpill(job.scratch())).limit(100).toList();
      for (int number = 0; number < 2_000_000; number++) {
        spills.get(number % 100).add(number);
      }
      assertThat(system.getOpenFileDescriptorCount() - before).isLessThan(OpenSpills.MAX_OPEN + 10);
      for (int spill = 0; spill < 100; spill++) {
        assertThat(LongStream.generate(spills.get(spill).reader()::next).limit(20_000).sum())
            .isEqualTo(20_000L * spill + 100L * 19_999 * 10_000);
        spills.get(spill).close();
      }
    }
  }
}
