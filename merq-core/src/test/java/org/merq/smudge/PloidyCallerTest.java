package org.merq.smudge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Histogram;
import org.merq.smudge.PloidyEstimate.Status;

class PloidyCallerTest {
  private static PloidyEstimate call(PlantedPairs pairs, long kmers) {
    PairTable table = pairs.table();
    return PloidyCaller.call(table, new Histogram.Builder().add(900, kmers).build(), 1);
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
            100_000);

    assertThat(estimate.ploidy()).hasValue(ploidy);
    assertThat(estimate.coverage().orElseThrow()).isCloseTo(coverage, withinPercentage(4));
    assertThat(recipe).startsWith(estimate.smudges().get(0).structure() + ":");
    assertThat(estimate.status()).as(estimate.reason()).isEqualTo(Status.OK);
  }

  @Test
  void recoversTheShareOfEachSmudgeAndOfErrors() {
    PloidyEstimate estimate =
        call(new PlantedPairs(30, 8, 0).smudges("AAAB:6000 AABB:2000").errors(4, 2000), 100_000);

    assertThat(estimate.smudges().get(0).fraction()).isCloseTo(0.75, within(0.02));
    assertThat(estimate.smudges().get(1).fraction()).isCloseTo(0.25, within(0.02));
    assertThat(estimate.errorFraction()).isCloseTo(0.2, within(0.02));
  }

  @Test
  void aPeakInTheSpectrumDecidesForTheLowerCoverage() {
    PairTable table = new PlantedPairs(12, 4, 0.2).smudges("AABB:9000 AAAB:600 AB:200").table();
    Histogram.Builder spectrum = new Histogram.Builder();
    for (int count = 1; count < 40; count++) {
      spectrum.add(count, 100_000 - 5000L * Math.min(Math.abs(count - 12), Math.abs(count - 24)));
    }

    assertThat(PloidyCaller.call(table, spectrum.build(), 1).ploidy()).hasValue(4);
  }

  @Test
  void readErrorsAloneGiveNoPloidy() {
    PloidyEstimate estimate = call(new PlantedPairs(40, 5, 0.1).errors(1, 10_000), 100_000);

    assertThat(estimate.status()).isEqualTo(Status.UNDETERMINED);
    assertThat(estimate.ploidy()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "6, 3, AB:9000, 100000, run together",
    "30, 8, AB:5000 AAAB:4500, 100000, nearly as many pairs",
    "30, 8, AB:5000, 100000000, paralogues",
    "280, 60, AB:5000, 100000, --max-sum",
  })
  void saysWhyItIsUnsure(double coverage, int minCount, String recipe, long kmers, String reason) {
    PloidyEstimate estimate = call(new PlantedPairs(coverage, minCount, 0).smudges(recipe), kmers);

    assertThat(estimate.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(estimate.reason()).contains(reason);
  }
}
