package org.merq.smudge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Histogram;
import org.merq.smudge.PloidyEstimate.Status;

class PloidyCallerTest {
  /** The spectrum has 100,000 k-mers at each of some depths. */
  private static PloidyEstimate call(PlantedPairs pairs, double... depths) {
    return PloidyCaller.call(pairs.table(), 1, spectrum(depths), 1);
  }

  private static Histogram spectrum(double... depths) {
    RandomDataGenerator random = new RandomDataGenerator(5);
    Histogram.Builder spectrum = new Histogram.Builder().add(5000);
    for (double depth : depths) {
      IntStream.range(0, 10_000)
          .forEach(unused -> spectrum.add(1 + random.nextPoisson(depth - 1), 10));
    }
    return spectrum.build();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 90, 20, 0.15, AB:6000 AABB:1500 AAB:600 AAAB:500",
    "3, 25, 8, 0.1, AAB:8000 AB:800 AAAABB:600",
    "4, 40, 13, 0.2, AABB:9000 AAAB:600 AB:200",
    "5, 14, 5, 0.05, AAAAB:5000 AAABB:4000",
    "6, 24, 7, 0.08, AAAABB:7000 AAAAAB:1500 AAABBB:600 AABB:1200",
  })
  void findsPlantedPloidyAndCoverageAmongErrorsAndRepeats(
      int ploidy, double coverage, int minCount, double bias, String recipe) {
    PloidyEstimate estimate =
        call(
            new PlantedPairs(coverage, minCount, bias)
                .smudges(recipe)
                .errors(ploidy, 2000)
                .repeats(800),
            ploidy * coverage);

    assertThat(estimate.ploidy()).hasValue(ploidy);
    assertThat(estimate.coverage().orElseThrow()).isCloseTo(coverage, withinPercentage(4));
    assertThat(recipe).startsWith(estimate.smudges().get(0).structure() + ":");
    assertThat(estimate.status()).as(estimate.reason()).isEqualTo(Status.OK);
  }

  @Test
  void recoversTheShareOfEachSmudgeAndOfErrors() {
    PloidyEstimate estimate =
        call(new PlantedPairs(30, 8, 0).smudges("AAAB:6000 AABB:2000").errors(4, 2000), 120);

    assertThat(estimate.smudges().get(0).fraction()).isCloseTo(0.75, within(0.02));
    assertThat(estimate.smudges().get(1).fraction()).isCloseTo(0.25, within(0.02));
    assertThat(estimate.errorFraction()).isCloseTo(0.2, within(0.02));
  }

  @Test
  void aPeakInTheSpectrumDecidesForTheLowerCoverage() {
    PairTable table = new PlantedPairs(12, 4, 0.2).smudges("AABB:9000 AAAB:600 AB:200").table();
    assertThat(PloidyCaller.call(table, 1, spectrum(12, 48, 48, 48), 1).ploidy()).hasValue(4);
  }

  @Test
  void readErrorsAloneGiveNoPloidy() {
    PloidyEstimate estimate = call(new PlantedPairs(40, 5, 0.1).errors(1, 10_000), 40);

    assertThat(estimate.status()).isEqualTo(Status.UNDETERMINED);
    assertThat(estimate.ploidy()).isEmpty();
  }

  @Test
  void theParaloguesOfADiploidMayHaveMostOfThePairs() {
    PloidyEstimate estimate =
        call(new PlantedPairs(20, 6, 0).smudges("AB:3000 AABB:9000"), 40, 40, 40, 80);

    assertThat(estimate.status()).isEqualTo(Status.OK);
    assertThat(estimate.ploidy()).hasValue(2);
  }

  @Test
  void theParaloguesOfAHaploidGiveNoPloidy() {
    PloidyEstimate estimate = call(new PlantedPairs(30, 8, 0).smudges("AB:5000"), 30);

    assertThat(estimate.ploidy()).isEmpty();
    assertThat(estimate.reason()).contains("paralogues");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 2, AB:9000, 10, 10, run together",
    "30, 8, AAB:5000 AAAB:4500, 90, 120, nearly as much",
    "280, 60, AB:5000, 560, 560, --max-sum",
  })
  void saysWhyItIsUnsure(
      double coverage,
      int minCount,
      String recipe,
      double depth,
      double otherDepth,
      String reason) {
    PloidyEstimate estimate =
        call(new PlantedPairs(coverage, minCount, 0).smudges(recipe), depth, otherDepth);

    assertThat(estimate.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(estimate.reason()).contains(reason);
    assertThat(estimate.withoutGuesses().ploidy()).isEmpty();
  }
}
