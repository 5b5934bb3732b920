package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile.Status;
import org.merq.run.Claim;

/** Spectra that hold more than one genome. The planted one has 20 Mb, at a 1n coverage of 30. */
class ForeignKmersTest {
  private static final ProfileOptions DIPLOID = ProfileOptions.DEFAULT;

  @ParameterizedTest
  @CsvSource({"3e6, 210", "2e6, 400", "150e3, 3000", "16e3, 20000"})
  void aDeepPeakIsNoPartOfTheNuclearLength(double kmers, double depth) {
    PlantedGenome genome = PlantedGenome.diploid(0.01).repeats(0.04, 0.03);

    GenomeProfile profile = fit(genome.spectrumWith(kmers, depth), DIPLOID);

    assertThat(profile.status()).as(profile.reason()).isEqualTo(Status.OK);
    assertThat(profile.reading().orElseThrow().haploidLength().value())
        .isCloseTo(genome.length() + kmers * depth / 60, withinPercentage(2));
    assertThat(profile.nuclearLength()).isCloseTo(genome.length(), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"8e6, 10", "40e6, 14", "5e6, 95", "30e6, 180", "1e6, 240"})
  void anAssemblyShowsACobiontAtAnyDepthButItsOwn(double kmers, double depth) {
    PlantedGenome genome = PlantedGenome.diploid(0.004).repeats(0, 0).errorRate(0.002);

    GenomeProfile profile =
        fit(genome.spectrumWith(kmers, depth), DIPLOID.withAssemblies(genome.assembly(false)));

    assertThat(profile.status()).as(profile.reason()).isEqualTo(Status.OK);
    assertThat(profile.nuclearLength()).isCloseTo(genome.length(), withinPercentage(3));
    assertThat(profile.reading().orElseThrow().heterozygosity().value())
        .isCloseTo(0.004, withinPercentage(20));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3, 0", "0.001, 0.04, 0.2", "0.01, 0.1, 0.1", "0.04, 0.02, 0.02"})
  void repeatsAndTheOtherHaplotypeAreNotForeign(double rate, double twoCopy, double more) {
    PlantedGenome genome = PlantedGenome.diploid(rate).repeats(twoCopy, more).bias(0.1);

    assertThat(fit(genome.spectrum(), DIPLOID).foreign()).isEmpty();
  }

  @Test
  void aPeakOfFewKmersMayBeATransposon() {
    GenomeProfile profile = fit(PlantedGenome.diploid(0.01).spectrumWith(5000, 20_000), DIPLOID);

    assertThat(profile.supports(Claim.GENOME_SIZE)).isTrue();
    assertThat(profile.nuclearLength()).isNaN();
  }

  @Test
  void aCatchAllRowIsNoPeak() {
    Histogram capped =
        new Histogram.Builder()
            .addAll(PlantedGenome.diploid(0.01).spectrum())
            .add(10_000, 40_000)
            .build();

    assertThat(fit(capped, DIPLOID).foreign()).isEmpty();
  }

  @Test
  void adaptersAreAFewFrequentKmers() {
    PlantedGenome genome = PlantedGenome.diploid(0.01);
    Histogram.Builder spectrum = new Histogram.Builder().addAll(genome.spectrum());
    LongStream.range(0, 60).forEach(place -> spectrum.add(4_000_000 - 40_000 * place));

    GenomeProfile profile = fit(spectrum.build(), DIPLOID);

    assertThat(profile.nonNuclear().distinct()).isEqualTo(60);
    assertThat(profile.nuclearLength()).isCloseTo(genome.length(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.27, 0.5", "2, 0.15, 0.5", "3, 0.4, 0.45"})
  void anAllotetraploidWithAContaminantIsAtLeastARival(long seed, double share, double depth) {
    PlantedGenome genome =
        new PlantedGenome(4, Map.of("aabb", 0.06))
            .repeats(0, 0)
            .coverage(16.4, 0.4)
            .errorRate(0.002)
            .seed(seed);

    GenomeProfile profile =
        fit(genome.spectrumWith(share * PlantedGenome.LOCI, depth * 16.4), DIPLOID.withPloidy(4));

    List<GenomeModel> shown =
        profile.status() == Status.OK
            ? List.of(profile.reading().orElseThrow())
            : List.of(profile.reading().orElseThrow(), profile.rival().orElseThrow());
    assertThat(shown)
        .as(profile.reason())
        .anySatisfy(
            reading -> {
              assertThat(reading.haploidLength().value())
                  .isCloseTo(genome.length(), withinPercentage(5));
              assertThat(reading.heterozygosity().value()).isCloseTo(0.06, withinPercentage(10));
            });
  }

  private static GenomeProfile fit(Histogram spectrum, ProfileOptions options) {
    return Profiler.fit(spectrum, PlantedGenome.K, options);
  }
}
