package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.Genomes;

/** Repeats the measurements of docs/accuracy.md. */
class AccuracySweepTest {
  private static final List<String> HUMAN =
      List.of(
          "from=10000000 size=4000000 seed=1",
          "from=0 size=3000000 seed=11",
          "from=40000000 size=3000000 seed=12 depth=40 het=0.002",
          "from=55000000 size=3000000 seed=13 depth=20");
  private static final List<String> PLASMODIUM =
      List.of(
          "size=3000000 seed=2 depth=40 het=0.004",
          "from=5000000 size=2000000 seed=14",
          "from=10000000 size=2000000 seed=15 depth=50 het=0.004",
          "from=15000000 size=2000000 seed=16 depth=20 het=0.002");
  private static final List<String> THIN =
      List.of(
          "from=20000000 size=1500000 seed=17 depth=10",
          "from=45000000 size=1500000 seed=18 depth=15 het=0.003");

  private static final double QV = 42;

  @TempDir static Path folder;

  static List<ManualRow> claims() throws IOException {
    return ManualRow.inManual();
  }

  @ParameterizedTest
  @MethodSource("claims")
  void eachRowOfTheManualsTableHolds(ManualRow claim) throws IOException {
    List<GenomeTrial> trials = new ArrayList<>();
    for (GenomeTrial.Sample sample : samples(claim.genome())) {
      trials.addAll(sample.run(QV, claim.counted(), claim.placed().toArray(String[]::new)));
    }

    claim.check(trials);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Human", "Plasmodium"})
  void theTrueHaplotypesGetNextToNoEdit(String genome) throws IOException {
    List<GenomeTrial> trials = new ArrayList<>();
    for (GenomeTrial.Sample sample : samples(genome)) {
      trials.addAll(sample.run(Double.POSITIVE_INFINITY, "short", "short", "hifi"));
    }

    assertThat(GenomeTrial.sum(trials, GenomeTrial::passed))
        .isLessThanOrEqualTo(genome.equals("Human") ? 1 : 0);
    assertThat(trials).allMatch(trial -> trial.found().qv().quoted().isBound());
  }

  private static List<GenomeTrial.Sample> samples(String name) throws IOException {
    Path genome = name.equals("Plasmodium") ? Genomes.plasmodium() : Genomes.human();
    List<String> settings =
        name.equals("Plasmodium") ? PLASMODIUM : name.equals("Human") ? HUMAN : THIN;
    List<GenomeTrial.Sample> samples = new ArrayList<>();
    for (String one : settings) {
      samples.add(
          GenomeTrial.Sample.of(
              genome, folder.resolve(one.replaceAll(".*(seed=\\d+).*", "$1")), one));
    }
    return samples;
  }
}
