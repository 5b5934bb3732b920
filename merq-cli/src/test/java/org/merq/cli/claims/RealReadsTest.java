package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.OptIn;

/** The figures of docs/accuracy.md on real reads. */
class RealReadsTest {

  @TempDir Path folder;

  @Test
  void realHifiReadsLocateThePlantedRuns() throws IOException {
    Path reads = OptIn.reference("real-hifi/reads.fq.gz");
    Path database =
        Outcome.count(Files.copy(reads, folder.resolve("reads.fq.gz")), new KmerSpec(21, false));
    List<BedInterval> planted = BedInterval.read(OptIn.reference("real-hifi/planted.tsv"));
    Path assembly = OptIn.reference("real-hifi/planted.fa");
    Outcome byKmers = Outcome.of(database, 1, assembly).get(0);
    Outcome byReads = Outcome.checkedWith(List.of(reads), database, 1, assembly).get(0);

    assertThat(BedInterval.matched(planted, byKmers.calls())).isGreaterThanOrEqualTo(20);
    assertThat(BedInterval.matched(planted, byReads.calls())).isEqualTo(22);
    for (Outcome outcome : List.of(byKmers, byReads)) {
      assertThat(BedInterval.matched(outcome.calls(), planted)).isEqualTo(outcome.calls().size());
      assertThat(outcome.qv().value()).isBetween(34.0, 34.6);
    }
  }
}
