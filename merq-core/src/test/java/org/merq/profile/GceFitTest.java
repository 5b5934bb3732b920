package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GceFitTest {
  private static final double POISSON = 1e-4;

  @ParameterizedTest
  @EnumSource(GceModel.class)
  void findsADepthBetweenWholeNumbers(GceModel model) {
    PlantedGenome genome = PlantedGenome.diploid(0.002).coverage(20.2, POISSON);

    GceFit fit = fit(genome, model);

    assertThat(fit.depth()).isCloseTo(40.4, within(0.3));
    assertThat(fit.haploidLength()).isCloseTo(genome.length(), withinPercentage(1));
    assertThat(fit.readErrorRate()).isCloseTo(0.004, withinPercentage(3));
  }

  @Test
  void recoversTheRepeatStructure() {
    PlantedGenome genome = PlantedGenome.diploid(0).repeats(0.06, 0.04).coverage(20, POISSON);
    double[] planted = genome.kmersByCopies();

    for (GceFit.CopyClass found : fit(genome, GceModel.STANDARD).classes().subList(0, 4)) {
      double species = planted[(int) (2 * found.copies())];
      assertThat(found.species()).isCloseTo(species, within(0.003));
      assertThat(found.individuals())
          .isCloseTo(
              species * found.copies() * PlantedGenome.LOCI / genome.length(), within(0.005));
    }
  }

  @Test
  void theHalfCopyClassGivesTheHeterozygosity() {
    PlantedGenome genome = PlantedGenome.diploid(0.005).repeats(0, 0).coverage(15, POISSON);

    assertThat(fit(genome, GceModel.HETEROZYGOUS).heterozygosity())
        .isCloseTo(0.005, withinPercentage(8));
    assertThat(fit(genome, GceModel.STANDARD).heterozygosity()).isNaN();
  }

  @Test
  void theContinuousModelFollowsCoverageBias() {
    PlantedGenome genome = PlantedGenome.diploid(0).coverage(40, POISSON).bias(0.15);
    double observed = genome.spectrum().kmersAt(80);

    assertThat(fit(genome, GceModel.CONTINUOUS).genomicKmers(80))
        .isCloseTo(observed, withinPercentage(3));
    assertThat(fit(genome, GceModel.STANDARD).genomicKmers(80)).isGreaterThan(1.3 * observed);
  }

  private static GceFit fit(PlantedGenome genome, GceModel model) {
    return GceFit.of(
            Profiler.fit(genome.spectrum(), PlantedGenome.K, ProfileOptions.DEFAULT), model)
        .orElseThrow();
  }
}
