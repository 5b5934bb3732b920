package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.Genomes;
import org.merq.testkit.OptIn;

/** A short {@link AccuracySweepTest}, on other parts of the genomes, and real reads. */
class RealGenomesTest {
  private static final double QV = 38;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Human", "Plasmodium"})
  void theManualsFiguresHoldOnAnotherSample(String name) throws IOException {
    Path genome = name.equals("Human") ? Genomes.human() : Genomes.plasmodium();
    var sample = GenomeTrial.Sample.of(genome, folder, "from=19000000 size=1000000 seed=21");
    List<ManualRow> claims =
        ManualRow.inManual().stream().filter(claim -> claim.genome().equals(name)).toList();
    assertThat(claims).hasSize(3);
    for (ManualRow claim : claims) {
      claim.check(
          sample.run(QV, claim.counted(), claim.placed().toArray(String[]::new)), margin(claim));
    }
  }

  @Test
  void realHifiReadsLocateThePlantedRuns() throws IOException {
    Path reads = OptIn.reference("real-hifi/reads.fq.gz");
    Path database =
        Outcome.count(Files.copy(reads, folder.resolve("reads.fq.gz")), new KmerSpec(21, false));
    List<BedInterval> planted = BedInterval.read(OptIn.reference("real-hifi/planted.tsv"));
    Path assembly = OptIn.reference("real-hifi/planted.fa");
    Outcome byKmers = Outcome.of(database, 1, assembly).get(0);
    Outcome byReads = Outcome.checkedWith(List.of(reads), database, 1, assembly).get(0);

    // The manual has 20 and 22; the margin is one.
    assertThat(BedInterval.matched(planted, byKmers.calls())).isGreaterThanOrEqualTo(19);
    assertThat(BedInterval.matched(planted, byReads.calls())).isGreaterThanOrEqualTo(21);
    for (Outcome outcome : List.of(byKmers, byReads)) {
      assertThat(BedInterval.matched(outcome.calls(), planted)).isEqualTo(outcome.calls().size());
      assertThat(outcome.qv().value()).isBetween(34.0, 34.6);
    }
  }

  /** Wider than the sweep's, since one pair of haplotypes with 300 errors is a small sample. */
  private static ManualRow.Margin margin(ManualRow claim) {
    return new ManualRow.Margin(Math.max(0.2, 2 * claim.meanMiss()), 0.07, 0.02, 1);
  }
}
