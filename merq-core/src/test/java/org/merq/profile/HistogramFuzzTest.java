package org.merq.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;

/** Replays the saved inputs; with JAZZER_FUZZ=1, the target is fuzzed instead. */
class HistogramFuzzTest {
  @Test
  void savedInputsPass() throws Exception {
    Path folder = Path.of(getClass().getResource("HistogramFuzzTestInputs/histogram").toURI());
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> saved = files.toList();
      assertThat(saved).isNotEmpty();
      for (Path file : saved) {
        histogram(Files.readAllBytes(file));
      }
    }
  }

  /**
   * Bytes are refused, or give a histogram whose total fits a long and that reads back the same.
   */
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "10m")
  void histogram(byte[] bytes) {
    Histogram histogram;
    try {
      histogram = read(bytes);
    } catch (InputException e) {
      return;
    }
    assertThat(histogram.total()).isPositive();
    assertThat(read(histogram.toString().replace(' ', '\n').replace(':', ' ').getBytes(UTF_8)))
        .isEqualTo(histogram);
  }

  private static Histogram read(byte[] bytes) {
    return HistogramFile.read(new ByteArrayInputStream(bytes), "fuzz").histogram();
  }
}
