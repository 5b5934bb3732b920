package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile.Status;

class ProfilerTest {
  private static final ProfileOptions DIPLOID = ProfileOptions.DEFAULT;

  @ParameterizedTest
  @CsvSource({
    "1, 0, ''",
    "2, 0, ab=0.012",
    "3, 0, aab=0.02 abc=0.004",
    "4, 2, aabb=0.02 aabc=0.008 abcd=0.002",
    "5, 1, aaaab=0.015 aaabc=0.008 aabcd=0.004 abcde=0.002",
    "6, 11, aaaabb=0.02 aabbcc=0.012 aabbcd=0.004 aabcde=0.002 abcdef=0.002"
  })
  void recoversPlantedParameters(int ploidy, int topology, String rates) {
    Map<String, Double> forms = new HashMap<>();
    Splitter.on(' ')
        .omitEmptyStrings()
        .withKeyValueSeparator('=')
        .split(rates)
        .forEach((form, rate) -> forms.put(form, Double.valueOf(rate)));
    PlantedGenome genome = new PlantedGenome(ploidy, forms).coverage(25, 0.6).seed(ploidy);
    Histogram spectrum = genome.spectrum();

    GenomeModel reading = ok(spectrum, DIPLOID.withPloidy(ploidy));
    assertThat(reading.haploidLength().value()).isCloseTo(genome.length(), withinPercentage(1));
    assertThat(reading.uniqueLength().value())
        .isCloseTo(0.96 * PlantedGenome.LOCI, withinPercentage(3));
    assertThat(reading.heterozygosity().value())
        .isCloseTo(genome.heterozygosity(), withinPercentage(5));
    assertThat(reading.kmerCoverage().value()).isCloseTo(25, withinPercentage(1));
    assertThat(reading.overdispersion().value()).isCloseTo(0.6, within(0.05));
    assertThat(reading.readErrorRate().value()).isCloseTo(0.004, withinPercentage(5));
    assertThat(reading.quality().full()).isGreaterThan(0.98);

    GenomeModel ordered = ok(spectrum, DIPLOID.withPloidy(ploidy).withTopology(topology));
    forms.forEach(
        (form, rate) ->
            assertThat(ordered.forms().get(form).value()).as(form).isCloseTo(rate, within(0.002)));
  }

  @ParameterizedTest
  @CsvSource({"aaab, aabb", "aabb, aaab"})
  void tellsTheTwoTetraploidsApart(String planted, String other) {
    PlantedGenome genome = new PlantedGenome(4, Map.of(planted, 0.03, "aabc", 0.004));

    GenomeModel reading = ok(genome.spectrum(), DIPLOID.withPloidy(4));

    assertThat(reading.forms().get(planted).value()).isCloseTo(0.03, within(0.004));
    assertThat(reading.forms().get(other).value()).isLessThan(0.004);
  }

  @Test
  void saysWhenADiploidIsHomozygous() {
    PlantedGenome genome = PlantedGenome.diploid(0);

    GenomeProfile profile = fit(genome.spectrum(), DIPLOID);

    assertThat(profile.status()).isEqualTo(Status.OK);
    assertThat(profile.reason()).contains("haploid or inbred");
    GenomeModel reading = profile.reading().orElseThrow();
    assertThat(reading.homozygous()).isTrue();
    assertThat(reading.haploidLength().value()).isCloseTo(genome.length(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"6, 0.01", "250, 0.01", "500, 0.001", "500, 0.03", "3000, 0.01"})
  void handlesLowAndHighCoverage(double coverage, double heterozygosity) {
    PlantedGenome genome =
        PlantedGenome.diploid(heterozygosity).coverage(coverage, 0.3 + coverage / 200);

    GenomeModel reading = ok(genome.spectrum(), DIPLOID);

    assertThat(reading.homozygous()).isFalse();
    assertThat(reading.haploidLength().value()).isCloseTo(genome.length(), withinPercentage(2));
    assertThat(reading.heterozygosity().value()).isCloseTo(heterozygosity, withinPercentage(10));
  }

  @Test
  void showsBothReadingsUntilAHintOrAnAssemblyDecides() {
    // A high first peak and a low second: much heterozygosity, or none and many repeats.
    for (PlantedGenome genome :
        List.of(
            PlantedGenome.diploid(0.05).repeats(0.01, 0),
            PlantedGenome.diploid(0).repeats(0.18, 0))) {
      Histogram spectrum = genome.spectrum();
      GenomeProfile unaided = fit(spectrum, DIPLOID);
      assertThat(unaided.status()).isEqualTo(Status.UNCERTAIN);
      assertThat(List.of(unaided.reading().orElseThrow(), unaided.rival().orElseThrow()))
          .filteredOn(reading -> Math.abs(reading.kmerCoverage().value() - 30) < 1)
          .hasSize(1);

      for (ProfileOptions aided :
          List.of(
              DIPLOID.withCoverageHint(27),
              DIPLOID.withExpectedLength((long) (1.1 * genome.length())),
              DIPLOID.withAssemblies(genome.assembly(false)))) {
        assertThat(ok(spectrum, aided).haploidLength().value())
            .isCloseTo(genome.length(), withinPercentage(1));
      }
    }
  }

  @Test
  void doubtsAHintThatMatchesNoPeak() {
    GenomeProfile profile =
        fit(PlantedGenome.diploid(0.01).spectrum(), DIPLOID.withCoverageHint(400));

    assertThat(profile.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(profile.reason()).contains("hint");
    assertThat(profile.reading().orElseThrow().kmerCoverage().value()).isCloseTo(30, within(0.5));
  }

  @Test
  void doubtsPeaksThatRunTogether() {
    GenomeProfile profile = fit(PlantedGenome.diploid(0.007).coverage(35, 11).spectrum(), DIPLOID);

    assertThat(profile.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(profile.reason()).contains("run together");
  }

  @Test
  void thinlyCoveredForeignKmersDoNotMakeAPeakOfTheErrors() {
    PlantedGenome genome = PlantedGenome.diploid(0.02).coverage(19, 0.8).errorRate(0.002);
    Histogram.Builder spectrum = new Histogram.Builder().addAll(genome.spectrum());
    LongStream.range(2, 60).forEach(x -> spectrum.add(x, Math.round(1.5e6 * Math.exp(-x / 8.0))));

    Mixture mixture = fit(spectrum.build(), DIPLOID).reading().orElseThrow().mixture();
    assertThat(3 * mixture.errorKmers(3)).isLessThan(2.001 * mixture.errorKmers(2));
    assertThat(mixture.coverage()).isCloseTo(19, withinPercentage(5));
  }

  @Test
  void runningOutOfIterationsIsNotConvergence() {
    ObservedSpectrum spectrum =
        ObservedSpectrum.of(PlantedGenome.diploid(0.01).spectrum(), Long.MAX_VALUE);
    WeightedSpectrum data =
        new WeightedSpectrum(
            spectrum,
            spectrum.tallestPeak().orElseThrow(),
            new Topology(2, 0),
            PlantedGenome.K,
            DepthLevel.EVEN,
            0);
    Fit good = Fit.from(data, 30, 0.1).orElseThrow();
    double[] off = good.mixture().parameters();
    off[Parameter.COVERAGE.index()] = 24;
    Fit begun =
        new Fit(
            new Mixture(data, PeakShape.NEGATIVE_BINOMIAL, off),
            good.bounds(),
            1,
            new FitQuality.Convergence(false, 0, 1));

    Fit stopped = begun.finished(data, 2);
    Fit finished = stopped.finished(data, Fit.MAX_ITERATIONS);

    assertThat(stopped.convergence().reached()).isFalse();
    assertThat(stopped.convergence().lastGain()).isGreaterThan(0.01);
    assertThat(finished.convergence().reached()).isTrue();
    assertThat(finished.convergence().lastGain()).isBetween(0.0, 1e-5);
    FitChecks checks =
        new FitChecks(new Estimator(new FinalFit(data, stopped, List.of())).reading());
    checks.check(data, good.misfit(), 0.1, DIPLOID);
    assertThat(checks.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(checks.reason()).contains("did not converge");
  }

  @Test
  void theIntervalAllowsForVariantsInRepeats() {
    PlantedGenome genome = PlantedGenome.diploid(0.005).repeats(0.04, 0.15);

    Estimate rate = ok(genome.spectrum(), DIPLOID).heterozygosity();

    assertThat(rate.value()).isGreaterThan(0.007);
    assertThat(0.005).isBetween(rate.low(), rate.high());
  }

  @Test
  void doubtsTooLowAPloidy() {
    GenomeProfile profile = fit(PlantedGenome.diploid(0.01).spectrum(), DIPLOID.withPloidy(1));

    assertThat(profile.status()).isEqualTo(Status.UNCERTAIN);
    assertThat(profile.reason()).contains("ploidy");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.5, 3, 4})
  void lowCoverageIsNeverOk(double coverage) {
    Histogram spectrum = PlantedGenome.diploid(0.01).coverage(coverage, 0.5).spectrum();

    assertThat(fit(spectrum, DIPLOID).status()).isNotEqualTo(Status.OK);
  }

  @Test
  void theCapLeavesFrequentKmersOutOfTheLength() {
    PlantedGenome genome = PlantedGenome.diploid(0.01);
    Histogram spectrum =
        new Histogram.Builder().addAll(genome.spectrum()).add(6000, 50_000).build();

    assertThat(ok(spectrum, DIPLOID).haploidLength().value())
        .isCloseTo(genome.length() + 5e6, withinPercentage(1));
    assertThat(ok(spectrum, DIPLOID.withMaxMultiplicity(1000)).haploidLength().value())
        .isCloseTo(genome.length(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12})
  void withoutTheRarestKmersOnlyTheErrorRateIsUnknown(int least) {
    PlantedGenome genome = PlantedGenome.diploid(0.01);
    Histogram whole = genome.spectrum();
    Histogram.Builder kept = new Histogram.Builder();
    LongStream.range(least, 255).forEach(x -> kept.add(x, whole.kmersAt(x)));

    GenomeModel reading = ok(kept.build(), DIPLOID);

    assertThat(reading.haploidLength().value()).isCloseTo(genome.length(), withinPercentage(1));
    assertThat(reading.readErrorRate().value()).isNaN();
  }

  @Test
  void theMixtureGivesErrorsAndCopyNumbers() {
    PlantedGenome genome = PlantedGenome.diploid(0.01);
    Histogram spectrum = genome.spectrum();

    Mixture mixture = ok(spectrum, DIPLOID).mixture();

    double[] planted = genome.kmersByCopies();
    assertThat(mixture.kmersWithCopies(1))
        .isCloseTo(planted[1] * PlantedGenome.LOCI, withinPercentage(2));
    assertThat(mixture.kmersWithCopies(2))
        .isCloseTo(planted[2] * PlantedGenome.LOCI, withinPercentage(2));
    assertThat(mixture.errorKmers(4)).isCloseTo((double) spectrum.kmersAt(4), withinPercentage(5));
    assertThat(mixture.genomicKmers(60))
        .isCloseTo((double) spectrum.kmersAt(60), withinPercentage(1));
    assertThat(mixture.crossover()).isCloseTo(spectrum.reliableCutoff().orElseThrow(), within(2L));
  }

  @Test
  void seldomTrustsAWrongPeakOfARandomGenome() {
    int trusted = 0;
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double repeats = 0.005 * Math.pow(40, random.nextDouble());
      PlantedGenome genome =
          PlantedGenome.diploid(seed % 6 == 0 ? 0 : 0.001 * Math.pow(40, random.nextDouble()))
              .repeats(repeats, repeats * random.nextDouble())
              .coverage(random.nextDouble(8, 80), random.nextDouble(0.05, 2))
              .bias(random.nextDouble(0.12))
              .errorRate(random.nextDouble(0.001, 0.012))
              .seed(seed);
      GenomeProfile profile = fit(genome.spectrum(), DIPLOID);
      if (profile.status() == Status.OK) {
        trusted++;
        assertThat(profile.reading().orElseThrow().haploidLength().value())
            .as("seed %d", seed)
            .isCloseTo(genome.length(), withinPercentage(5));
      }
    }
    assertThat(trusted).isGreaterThan(24);
  }

  @Test
  void anyHistogramGivesAStatusAndFiniteEstimates() {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Histogram.Builder rows = new Histogram.Builder();
      int span = 2 << random.nextInt(8);
      for (int row = random.nextInt(40); row > 0; row--) {
        rows.add(random.nextInt(span), random.nextLong(1L << random.nextInt(1, 40)));
      }
      GenomeProfile profile =
          Profiler.fit(rows.build(), 1 + seed % 64, DIPLOID.withPloidy(1 + seed % 3));

      seen.add(profile.status());
      assertThat(profile.reading().isEmpty()).isEqualTo(profile.status() == Status.FAILED);
      for (GenomeModel reading : profile.reading().stream().toList()) {
        Estimate length = reading.haploidLength();
        assertThat(length.value())
            .as("seed %d", seed)
            .isFinite()
            .isBetween(length.low(), length.high());
        assertThat(
                GceFit.of(profile, List.of(GceModel.values()).get(seed % 4))
                    .orElseThrow()
                    .haploidLength())
            .as("seed %d", seed)
            .isFinite();
      }
    }
    assertThat(seen).contains(Status.FAILED, Status.UNCERTAIN);
  }

  private static GenomeProfile fit(Histogram spectrum, ProfileOptions options) {
    return Profiler.fit(spectrum, PlantedGenome.K, options);
  }

  private static GenomeModel ok(Histogram spectrum, ProfileOptions options) {
    GenomeProfile profile = fit(spectrum, options);
    assertThat(profile.status()).as(profile.reason()).isEqualTo(Status.OK);
    return profile.reading().orElseThrow();
  }
}
