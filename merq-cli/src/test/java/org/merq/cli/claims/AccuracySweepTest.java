package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.Genomes;

/**
 * The measurements of docs/accuracy.md. MERQ_SWEEP names a folder, which gets the reads and a table
 * of every trial.
 */
@EnabledIfEnvironmentVariable(named = "MERQ_SWEEP", matches = ".+")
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

  /** The margins on the manual's figures: in QV, in shares of the errors, and of the calls. */
  private static final ManualRow.Margin MARGIN = new ManualRow.Margin(0.1, 0.02, 0.005, 1);

  private static final double QV = 42;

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
    record(claim.toString(), trials);
    claim.check(trials, MARGIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Human", "Plasmodium"})
  void theTrueHaplotypesGetNextToNoEdit(String genome) throws IOException {
    List<GenomeTrial> trials = new ArrayList<>();
    for (GenomeTrial.Sample sample : samples(genome)) {
      trials.addAll(sample.run(Double.POSITIVE_INFINITY, "short", "short", "hifi"));
    }
    record(genome + " flawless", trials);
    assertThat(GenomeTrial.sum(trials, GenomeTrial::passed)).isLessThanOrEqualTo(2);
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
              genome, folder().resolve(one.replaceAll(".*(seed=\\d+).*", "$1")), one));
    }
    return samples;
  }

  private static void record(String name, List<GenomeTrial> trials) throws IOException {
    Files.write(
        folder().resolve(name.replaceAll("\\W+", "-") + ".tsv"),
        Stream.concat(Stream.of(GenomeTrial.HEADER), trials.stream().map(GenomeTrial::line))
            .toList());
  }

  private static Path folder() {
    return Path.of(Objects.requireNonNull(System.getenv("MERQ_SWEEP")));
  }
}
