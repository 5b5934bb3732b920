package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.run.Claim;
import org.merq.testkit.OptIn;

class LostRowsTest {
  private static final PlantedGenome GENOME = PlantedGenome.diploid(0.01).repeats(0.04, 0.01);

  /** The peaks lie at 30 and 60. */
  @ParameterizedTest
  @CsvSource({
    "1, 1000, 0, true, true",
    "12, 0, 0, true, true",
    "25, 0, 0, false, false",
    "45, 0, 0, false, false",
    "1, 45, 0, false, false",
    "1, 62, 0, false, false",
    "1, 100, 0, false, true",
    "1, 0, 45, false, false",
    "1, 0, 255, false, true"
  })
  void whatStandsIsRight(long floor, long cap, long ceiling, boolean length, boolean rate) {
    Histogram whole = GENOME.spectrum();
    Histogram.Builder rows =
        new Histogram.Builder()
            .addAll(
                whole.between(floor, cap > 0 ? cap - 1 : ceiling > 0 ? ceiling : Long.MAX_VALUE));
    rows.add(cap, cap > 0 ? whole.distinctAbove(cap - 1) : 0);

    GenomeProfile profile =
        LostRows.allowFor(
            new CountLimits(floor, cap, ceiling),
            Profiler.fit(rows.build(), PlantedGenome.K, ProfileOptions.DEFAULT));

    assertThat(profile.supports(Claim.GENOME_SIZE)).as(profile.reason()).isEqualTo(length);
    assertThat(profile.supports(Claim.HETEROZYGOSITY)).isEqualTo(rate);
    if (length) {
      assertThat(profile.nuclearLength()).isCloseTo(GENOME.length(), withinPercentage(2));
    } else {
      assertThat(profile.reason()).contains("merq count");
    }
    if (rate) {
      assertThat(profile.reading().orElseThrow().heterozygosity().value())
          .isCloseTo(0.01, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a_thaliana_f1, 2",
    "l_calcarifer, 2",
    "c_gigas, 2",
    "d_melanogaster, 2",
    "t_cristinae, 2",
    "m_incognita, 3",
    "m_javanica, 4"
  })
  void realHistogramsKeepTheirLengths(String name, int ploidy) {
    HistogramFile file =
        HistogramFile.read(
            OptIn.reference("histograms/real/" + name + ".hist.gz"), InputStream.nullInputStream());
    GenomeProfile fit =
        Profiler.fit(file.histogram(), 21, ProfileOptions.DEFAULT.withPloidy(ploidy));

    GenomeProfile profile =
        LostRows.allowFor(new CountLimits(1, file.histogram().maxMultiplicity(), 0), fit);

    assertThat(file.capped()).isTrue();
    assertThat(profile.nuclearLength()).isFinite().isEqualTo(fit.nuclearLength());
  }
}
