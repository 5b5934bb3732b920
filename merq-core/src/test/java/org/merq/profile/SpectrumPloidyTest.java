package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile.Status;
import org.merq.source.PloidySearch;

class SpectrumPloidyTest {
  private static GenomeProfile fit(Histogram spectrum) {
    return PloidySearch.fit(spectrum, PlantedGenome.K, ProfileOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource({
    "aab, 0.01, abc, 0, 15",
    "aaab, 0.002, aabb, 0, 30",
    "aaab, 0.005, aabb, 0.025, 25",
    "aaaaab, 0.015, aaaabb, 0.01, 25",
  })
  void findsThePloidyOfAHistogram(
      String form, double rate, String other, double otherRate, double coverage) {
    PlantedGenome genome =
        new PlantedGenome(form.length(), Map.of(form, rate, other, otherRate))
            .coverage(coverage, 0.5);

    GenomeProfile profile = fit(genome.spectrum());

    assertThat(profile.ploidy()).as(profile.reason()).isEqualTo(form.length());
    assertThat(profile.status()).isEqualTo(Status.OK);
    assertThat(profile.reason()).contains("peaks show a ploidy of " + form.length());
    assertThat(profile.reading().orElseThrow().haploidLength().value())
        .isCloseTo(genome.length(), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.04, 0", "0.001, 0.04, 0.1", "0.005, 0.1, 0", "0.02, 0.04, 0.1"})
  void aPlainDiploidNeedsNoSearch(double heterozygosity, double duplication, double bias) {
    Histogram spectrum =
        PlantedGenome.diploid(heterozygosity).repeats(duplication, 0.01).bias(bias).spectrum();

    assertThat(
            SpectrumPloidy.isSound(Profiler.fit(spectrum, PlantedGenome.K, ProfileOptions.DEFAULT)))
        .isTrue();
  }

  @Test
  void repeatsAndContaminantsDoNotRaiseIt() {
    PlantedGenome genome = PlantedGenome.diploid(0.01);

    assertThat(fit(genome.spectrumWith(5e6, 15)).ploidy()).isEqualTo(2);
    GenomeProfile repetitive = fit(genome.repeats(0.2, 0.2).spectrum());
    assertThat(repetitive.options()).isEqualTo(ProfileOptions.DEFAULT);
  }

  @Test
  void peaksThatOnlyAllowAPolyploidLeaveTheFitUncertain() {
    GenomeProfile profile =
        fit(new PlantedGenome(4, Map.of("aaab", 0.004, "aabb", 0.045)).repeats(0, 0).spectrum());

    assertThat(profile.status()).as(profile.reason()).isEqualTo(Status.UNCERTAIN);
    assertThat(profile.reason()).contains("--ploidy");
  }
}
