package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.profile.GenomeProfile.Status;
import org.merq.seq.Decompression;
import org.merq.source.PloidySearch;
import org.merq.testkit.OptIn;

/**
 * Scores the fit on public histograms, with no ploidy given, and prints the figures of
 * docs/profile.md.
 */
class ProfileAccuracyTest {
  private static final Pattern SIMULATION =
      Pattern.compile("(coli|thaliana)_cov(\\d+)_het([\\d.]+)_");

  @Test
  void simulations() throws IOException {
    Map<Integer, Integer> right = new TreeMap<>();
    int all = 0;
    int lengthsHeld = 0;
    int ratesHeld = 0;
    int confidentlyWrong = 0;
    try (var archive =
        new TarArchiveInputStream(
            Decompression.open(
                OptIn.reference("histograms/simulated.tar.xz"), InputStream.nullInputStream()))) {
      for (ArchiveEntry entry = archive.getNextEntry();
          entry != null;
          entry = archive.getNextEntry()) {
        Matcher name = SIMULATION.matcher(entry.getName());
        if (!name.find()) {
          continue;
        }
        HistogramFile file =
            HistogramFile.read(new ByteArrayInputStream(archive.readAllBytes()), entry.getName());
        GenomeProfile profile = PloidySearch.fit(file.histogram(), 21, ProfileOptions.DEFAULT);
        assertThat(profile.options()).as(entry.getName()).isEqualTo(ProfileOptions.DEFAULT);
        double length = name.group(1).equals("coli") ? 4_646_332 : 119_481_543;
        double heterozygosity = Double.parseDouble(name.group(3));
        double lengthOff = Math.abs(value(profile, GenomeModel::haploidLength) / length - 1);
        double rateOff = Math.abs(value(profile, GenomeModel::heterozygosity) - heterozygosity);
        boolean isRight = lengthOff <= 0.1 && rateOff <= Math.max(heterozygosity / 4, 0.001);
        right.merge(Integer.valueOf(name.group(2)), isRight ? 1 : 0, Integer::sum);
        confidentlyWrong += profile.status() == Status.OK && lengthOff > 0.25 ? 1 : 0;
        all++;
        if (Integer.parseInt(name.group(2)) >= 25) {
          GenomeModel reading = profile.reading().orElseThrow();
          lengthsHeld += holds(reading.haploidLength(), length) ? 1 : 0;
          ratesHeld += holds(reading.heterozygosity(), heterozygosity) ? 1 : 0;
        }
      }
    }
    System.out.println(
        "Right of 54, by coverage: " + right + "; ok but over 25% off: " + confidentlyWrong);
    System.out.println(
        "Of 162 intervals, the truth is in: length "
            + lengthsHeld
            + ", heterozygosity "
            + ratesHeld);

    assertThat(all).isEqualTo(270);
    // The figures of the manual, less up to two simulations where fits are borderline.
    Map.of(10, 18, 15, 35, 25, 53, 50, 54, 100, 54)
        .forEach(
            (coverage, least) -> assertThat(right.get(coverage)).isGreaterThanOrEqualTo(least));
    assertThat(confidentlyWrong).isZero();
    assertThat(lengthsHeld).isGreaterThanOrEqualTo(143);
    assertThat(ratesHeld).isGreaterThanOrEqualTo(155);
  }

  private static boolean holds(Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high();
  }

  @ParameterizedTest
  @CsvSource({
    "a_thaliana_f1, 2, 155.0, 1.04",
    "l_calcarifer, 2, 568.4, 0.525",
    "c_gigas, 2, 548.2, 1.94",
    "d_melanogaster, 2, 142.8, 0.722",
    "t_cristinae, 2, 1152.6, 0.963",
    "m_incognita, 3, 70.6, 6.37",
    "m_javanica, 4, 72.1, 8.39"
  })
  void agreesWithGenomeScope(String name, int ploidy, double megabases, double percent) {
    GenomeProfile profile = real(name + ".hist.gz", 21, ploidy);

    assertThat(profile.status()).isEqualTo(Status.OK);
    assertThat(value(profile, GenomeModel::haploidLength))
        .isCloseTo(1e6 * megabases, withinPercentage(0.5));
    assertThat(value(profile, GenomeModel::heterozygosity))
        .isCloseTo(percent / 100, withinPercentage(1.5));
  }

  @Test
  void findsTheCrayfishsFirstPeak() {
    GenomeProfile crayfish = real("p_virginalis.hist.gz", 17, 3);

    assertThat(value(crayfish, GenomeModel::haploidLength)).isCloseTo(3.17e9, withinPercentage(15));
    assertThat(value(crayfish, GenomeModel::heterozygosity)).isCloseTo(0.023, withinPercentage(13));
  }

  @Test
  void findsThalianasChloroplastAndNoOrganelleInACatchAllRow() {
    GenomeProfile thaliana = real("a_thaliana_f1.hist.gz", 21, 2);

    // The chloroplast has 128 kb of distinct sequence, its inverted repeat counted once.
    assertThat(thaliana.nonNuclear().distinct()).isCloseTo(128_000L, withinPercentage(5));
    assertThat(real("t_cristinae.hist.gz", 21, 2).foreign()).isEmpty();
  }

  @Test
  void lowCoverageFails() {
    assertThat(real("low_coverage.hist.gz", 21, 2).status()).isEqualTo(Status.FAILED);
  }

  @Test
  void agreesWithGce() {
    GenomeProfile snail = real("a_fulica.kmerfreq.gz", 17, 2);
    for (GceModel model : GceModel.values()) {
      GceFit fit = GceFit.of(snail, model).orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "  GCE %s: depth %.2f, %.1f Mb%n",
          model.label(),
          fit.depth(),
          fit.haploidLength() / 1e6);

      assertThat(fit.depth()).isCloseTo(75.8, withinPercentage(1));
      assertThat(fit.haploidLength()).isCloseTo(2.22e9, withinPercentage(1.5));
    }
  }

  private static GenomeProfile real(String name, int k, int ploidy) {
    HistogramFile file =
        HistogramFile.read(
            OptIn.reference("histograms/real/" + name), InputStream.nullInputStream());
    GenomeProfile profile = PloidySearch.fit(file.histogram(), k, ProfileOptions.DEFAULT);
    assertThat(profile.ploidy()).isEqualTo(ploidy);
    assertThat(profile.options().ploidyNote().doubtful()).isFalse();
    System.out.printf(
        Locale.ROOT,
        "%s: %s, %.1f Mb, heterozygosity %.3f%%%n",
        name,
        profile.status().label(),
        value(profile, GenomeModel::haploidLength) / 1e6,
        100 * value(profile, GenomeModel::heterozygosity));
    return profile;
  }

  private static double value(GenomeProfile profile, Function<GenomeModel, Estimate> estimate) {
    return profile.reading().map(estimate).orElse(Estimate.UNKNOWN).value();
  }
}
