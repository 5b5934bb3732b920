package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.api.AssemblyQuality;
import org.merq.api.Engine;
import org.merq.api.Evaluation;
import org.merq.api.EvaluationOptions;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.run.Warning;
import org.merq.summary.SummaryJson;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

/** The commands and the library run one pipeline, and so give the same numbers and warnings. */
class FrontEndsTest {
  private static final Pattern WARNING = Pattern.compile("warning \\[([a-z-]+)]: (.*)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"21, 5, unrelated-reads", "9, 4, k-too-small"})
  void allWarnAlike(int k, int assemblySeed, String code) throws IOException {
    String genome = NaiveKmers.randomBases(new Random(4), 20_000);
    Path reads = fasta("reads.fa", Collections.nCopies(20, genome));
    Path assembly =
        fasta("asm.fa", List.of(NaiveKmers.randomBases(new Random(assemblySeed), 20_000)));
    Path database = folder.resolve("reads.kdb");
    MerqRun.ok("count", "-k", k, "-o", database, reads);

    List<Warning> expected =
        warnings(MerqRun.ok("eval", database, assembly, "-o", folder.resolve("out")));

    assertThat(expected).map(Warning::code).contains(code);
    assertThat(warnings(MerqRun.ok("merqury", database, assembly, folder.resolve("m/out"))))
        .isEqualTo(expected);
    try (Engine engine = new Engine(1, 64 << 20, folder)) {
      engine.evaluate(database, List.of(assembly));
      assertThat(engine.warnings())
          .map(one -> new Warning(one.code(), one.message()))
          .isEqualTo(expected);
    }
  }

  @Test
  void theLibraryEvaluatesATrioAsTheCommandDoes() throws IOException {
    Path child = folder.resolve("child.txt");
    Files.writeString(child, MerqRun.ok("dump", TrioDatabases.of("child")).out());
    List<Path> assemblies = List.of(SharedTrio.file("hap1.fa"), SharedTrio.file("hap2.fa"));
    Path mother = TrioDatabases.of("mother");
    Path father = TrioDatabases.of("father");
    Path byCommand = folder.resolve("command");
    Path byLibrary = folder.resolve("library");
    MerqRun.ok(
        "eval",
        child,
        assemblies.get(0),
        assemblies.get(1),
        "--maternal",
        mother,
        "--paternal",
        father,
        "-o",
        byCommand);

    Evaluation evaluation;
    try (Engine engine = new Engine(2, 256 << 20, folder)) {
      evaluation =
          engine.evaluate(
              new EvaluationOptions(List.of(child), assemblies)
                  .parents(List.of(mother), List.of(father))
                  .output(byLibrary));
    }

    JsonObject expected = Results.summary(byCommand);
    assertThat(expected.get("command").getAsString()).startsWith("merq eval " + child);
    expected.addProperty("command", "");
    assertThat(JsonParser.parseString(evaluation.json())).isEqualTo(expected);
    assertThat(SummaryJson.read(byLibrary).json()).isEqualTo(expected);
    assertThat(byLibrary.resolve("phasing.tsv"))
        .hasSameTextualContentAs(byCommand.resolve("phasing.tsv"));
    assertThat(evaluation.grades())
        .containsKeys("accuracy", "completeness", "copy_number", "phasing");
    AssemblyQuality first = evaluation.assemblies().get(0);
    JsonObject row = Results.assembly(byCommand, 0);
    assertThat(first.quotedQv()).isEqualTo(row.get("qv_quoted").getAsDouble());
    assertThat(first.value("phasing.block_n50"))
        .isEqualTo(row.getAsJsonObject("phasing").get("block_n50").getAsDouble());
    assertThat(first.keys())
        .containsAll(Results.rows(byCommand.resolve("qv.tsv")).get(0).subList(1, 11));
    assertThatThrownBy(() -> first.value("n5O")).hasMessageContaining("n5O");
  }

  @Test
  void aFailedPlotKeepsTheNumbersAndNamesTheRemedy() throws IOException {
    Path assembly = fasta("asm.fa", List.of(NaiveKmers.randomBases(new Random(1), 5000)));
    Path out = folder.resolve("my results");
    Path obstacle = Files.createDirectories(out.resolve("plots/asm.gc-coverage.png"));

    MerqRun failed = MerqRun.of("eval", assembly, assembly, "-o", out);

    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err()).contains("merq report '" + out + "'");
    assertThat(Results.assembly(out, 0).get("total_kmers").getAsLong()).isEqualTo(4980);
    assertThat(out.resolve("report.html")).doesNotExist();
    Files.delete(obstacle);
    MerqRun.ok("report", out);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(obstacle).isRegularFile();
    assertThat(out.resolve("qv.tsv")).exists();
  }

  @Test
  void aNewRunRemovesWhatWasDrawnFromTheOldOne() throws IOException {
    Path assembly = fasta("asm.fa", List.of(NaiveKmers.randomBases(new Random(1), 5000)));
    Path out = folder.resolve("out");
    MerqRun.ok("eval", assembly, assembly, "-o", out);
    MerqRun.ok("gc", assembly, "-o", out);
    MerqRun.ok("plot", out, "--format", "svg");
    Path own = Files.writeString(out.resolve("plots/mine.svg"), "");
    assertThat(out.resolve("plots/asm.gc-coverage.svg")).exists();

    MerqRun.ok("eval", assembly, assembly, "--label", "new", "-o", out);

    try (Stream<Path> plots = Files.list(out.resolve("plots"))) {
      assertThat(plots.filter(plot -> plot.toString().endsWith(".svg")))
          .containsExactlyInAnyOrder(
              own, out.resolve("plots/gc.svg"), out.resolve("plots/gc-deep.svg"));
    }
  }

  @Test
  void reportNamesAFolderThatIsNoEvaluation() throws IOException {
    assertThat(MerqRun.of("report", folder).err()).contains("no summary.json", "merq eval");
    Files.writeString(folder.resolve("summary.json"), "{\"schema\": 1,");
    assertThat(MerqRun.of("report", folder).err()).contains("summary.json", "damaged", "line 1");
  }

  private Path fasta(String name, List<String> sequences) throws IOException {
    return Files.writeString(folder.resolve(name), NaiveKmers.fasta(sequences));
  }

  private static List<Warning> warnings(MerqRun run) {
    return WARNING
        .matcher(run.err())
        .results()
        .map(match -> new Warning(match.group(1), match.group(2)))
        .toList();
  }
}
