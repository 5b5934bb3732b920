package org.merq.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource({"0,0", "0.25,0.25", "950,950", "999.9,1k", "12345,12.3k", "1.2e6,1.2M", "-3e9,-3G"})
  void numbersAreShort(double value, String label) {
    assertThat(Labels.compact(value)).isEqualTo(label);
  }

  @Test
  void longNamesKeepBothEnds() {
    assertThat(Labels.fit("Triticum\0aestivum.hap1", 19)).isEqualTo("Triticum …ivum.hap1");
  }

  @Test
  void ticksAreRoundAndOnTheAxis() {
    assertThat(Axis.linear("", -2, 130).ticks())
        .containsExactly(0d, 20d, 40d, 60d, 80d, 100d, 120d);
    assertThat(Axis.log("", 3, 2e4).ticks()).containsExactly(10d, 100d, 1e3, 1e4);
    assertThat(Axis.log("", 1, 4).ticks()).contains(1d, 2d, 4d);
  }

  @Test
  void anEmptyRangeIsWidened() {
    assertThat(Axis.linear("", 0, 0).max()).isEqualTo(1);
    assertThat(Axis.log("", 1, Double.NaN).max()).isEqualTo(10);
  }
}
