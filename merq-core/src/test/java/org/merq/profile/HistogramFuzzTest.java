package org.merq.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;

/** Replays the saved inputs; with JAZZER_FUZZ=1, the target is fuzzed instead. */
class HistogramFuzzTest {
  @Test
  void savedInputsPass() throws Exception {
    SavedInputs.of(getClass(), "histogram").forEach(this::histogram);
  }

  /**
   * Bytes are refused, or give a histogram whose total fits a long and that reads back the same.
   */
  @Fuzzed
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
