package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakShapeTest {
  /** The third cumulant is the mean times {@code 1 + 3r + cr²}, where c tells the shapes apart. */
  @ParameterizedTest
  @CsvSource({
    "NEGATIVE_BINOMIAL, 2, 4, 1.5", "NEGATIVE_BINOMIAL, 2, 3000, 8",
        "NEGATIVE_BINOMIAL, 2, 30, 0.0001",
    "NEYMAN_A, 1, 4, 1.5", "NEYMAN_A, 1, 3000, 8", "NEYMAN_A, 1, 3000, 0.0001"
  })
  void cumulantsMatchTheory(PeakShape shape, int c, double mean, double r) {
    Distribution peak = shape.distribution(mean, r);
    IntToDoubleFunction moment =
        power ->
            IntStream.range(0, peak.end())
                .mapToDouble(x -> Math.pow(x - mean, power) * peak.probability(x))
                .sum();

    assertThat(mean + moment.applyAsDouble(1)).isCloseTo(mean, withinPercentage(0.001));
    assertThat(moment.applyAsDouble(2)).isCloseTo(mean * (1 + r), withinPercentage(0.01));
    assertThat(moment.applyAsDouble(3))
        .isCloseTo(mean * (1 + 3 * r + c * r * r), withinPercentage(0.1));
  }
}
