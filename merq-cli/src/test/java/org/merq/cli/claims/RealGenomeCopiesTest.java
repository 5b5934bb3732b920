package org.merq.cli.claims;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.api.AssemblyQuality;
import org.merq.api.Engine;
import org.merq.api.Evaluation;
import org.merq.api.EvaluationOptions;
import org.merq.run.Warning;
import org.merq.testkit.Genomes;
import org.merq.testkit.OptIn;
import org.merq.testkit.Sequencer;
import org.merq.testkit.SimulateFromGenome;

/** The figures of docs/copy-number.md, on real genomes with reads whose depth follows GC. */
class RealGenomeCopiesTest {
  @TempDir Path folder;

  @Test
  void human() throws IOException {
    Evaluation pair =
        check(Genomes.human(), "from=10000000", "size=4000000", "seed=1", "reads=short");
    checkFit(pair, 4e6, 0.001, 15);
  }

  @Test
  void plasmodium() throws IOException {
    Evaluation pair =
        check(
            Genomes.plasmodium(), "size=3000000", "seed=2", "depth=40", "het=0.004", "reads=short");
    checkFit(pair, 3e6, 0.004, 23);
  }

  @Test
  void theRepeatsOfABacteriumAreNeitherOrganellesNorForeign() throws IOException {
    OptIn.clients();
    Path examples = Path.of("/usr/share/doc/ragout/examples/V.Cholerae");
    Path reads = folder.resolve("reads.fa");
    try (var in =
        new GZIPInputStream(Files.newInputStream(examples.resolve("references/H1.fasta.gz")))) {
      List<byte[]> chromosomes =
          Stream.of(new String(in.readAllBytes(), US_ASCII).split(">.*\n"))
              .skip(1)
              .map(lines -> lines.replace("\n", "").getBytes(US_ASCII))
              .toList();
      new Sequencer(150, 0.002, 0, 4).write(reads, chromosomes, 25, 1);
    }
    try (Engine engine = new Engine(1, 1 << 29, folder)) {
      engine.evaluate(
          new EvaluationOptions(List.of(reads), List.of(examples.resolve("h1_contigs.fasta.gz")))
              .ploidy(1)
              .output(folder.resolve("out")));
    }
    assertThat(Files.readString(folder.resolve("out/composition.tsv")))
        .contains("\thigh-coverage\tautosomal\n")
        .doesNotContain("organelle", "foreign", "one-copy");
  }

  /** The figures of docs/profile.md, with a margin of a few points. */
  private static void checkFit(
      Evaluation pair, double length, double heterozygosity, double percent) {
    JsonObject profile =
        JsonParser.parseString(pair.json()).getAsJsonObject().getAsJsonObject("profile");
    assertThat(pair.genome().status()).isEqualTo("ok");
    assertThat(pair.genome().nuclearLength()).isCloseTo(length, withinPercentage(2));
    assertThat(pair.genome().heterozygosity()).isCloseTo(heterozygosity, withinPercentage(percent));
    assertThat(profile.get("haplotype_heterozygosity").getAsDouble())
        .isCloseTo(heterozygosity, withinPercentage(percent));
  }

  /** Returns the evaluation of the true pair. */
  private Evaluation check(Path genome, String... settings) throws IOException {
    SimulateFromGenome.run(genome, folder, settings);
    Evaluation pair;
    try (Engine engine = new Engine(1, 1 << 29, folder)) {
      engine.count(files("short_1.fq.gz", "short_2.fq.gz"), 21, folder.resolve("reads.kdb"));
      pair =
          engine.evaluate(
              new EvaluationOptions(files("reads.kdb"), files("truth1.fa", "truth2.fa")));
      for (AssemblyQuality one : pair.assemblies()) {
        assertThat(one.value("false_duplication_bases") + one.value("collapsed_bases"))
            .isLessThan(0.0002 * (double) one.totalKmers());
      }
      assertThat(pair.warnings()).extracting(Warning::code).doesNotContain("uneven-depth");
      engine.evaluate(
          new EvaluationOptions(files("reads.kdb"), files("unpurged.fa"))
              .output(folder.resolve("out")));
    }
    List<BedInterval> planted = intervals("unpurged.tsv");
    List<BedInterval> called = intervals("out/tracks/unpurged.false-dup.bed");
    // Both copies are called, and the answers name one.
    assertThat(BedInterval.shared(called, planted))
        .isGreaterThan(BedInterval.bases(planted) * 99 / 100);
    assertThat(BedInterval.bases(called)).isLessThan(BedInterval.bases(planted) * 2 * 103 / 100);
    return pair;
  }

  private List<Path> files(String... names) {
    return Stream.of(names).map(folder::resolve).toList();
  }

  private List<BedInterval> intervals(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(line -> line.split("\t", -1))
        .map(row -> new BedInterval(row[0], Long.parseLong(row[1]), Long.parseLong(row[2])))
        .toList();
  }
}
