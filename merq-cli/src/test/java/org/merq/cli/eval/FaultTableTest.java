package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.golden.GoldenInputs;

/** faults.tsv, against the faults that {@link GoldenInputs} plants. */
class FaultTableTest {
  @TempDir static Path root;
  @TempDir Path out;

  @BeforeAll
  static void writeInputs() throws IOException {
    GoldenInputs.write(root);
  }

  @Test
  void eachPlantedEventIsOneRowWithOneSize() throws IOException {
    List<List<String>> rows =
        faults(out, "diploid.fa", "joined1.fa", "joined2.fa", "--check-with", "hifi.fa");

    assertThat(rows)
        .filteredOn(row -> !row.get(5).equals("base-error"))
        .map(FaultTableTest::inBrief)
        .containsExactly(
            "a1 20 inversion 3000",
            "a1 40 duplication 3000",
            "a1 63 deletion 800",
            "a1 82 misjoin 50001",
            "b1 90 switch NA",
            "b1 110 switch NA");
    assertThat(rows).filteredOn(row -> row.get(5).equals("base-error")).hasSize(15 + 9 + 12);
    assertThat(rows)
        .map(row -> row.get(0))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.length() <= 12);
    assertThat(
            faults(
                out.resolve("again"),
                "diploid.fa",
                "joined1.fa",
                "joined2.fa",
                "--check-with",
                "hifi.fa",
                "-t1"))
        .isEqualTo(rows);
    assertThat(out.resolve("report.html"))
        .content()
        .contains(">Switch<", ">Duplication<", "a1:40001-46000")
        .doesNotContain("More copies than the reads", ">Tandem copy<");
  }

  @Test
  void withoutLongReadsTheTandemCopyAndTheJunctionsAreListed() throws IOException {
    assertThat(faults(out, "diploid.fa", "joined1.fa", "joined2.fa"))
        .map(row -> row.get(5))
        .containsOnlyOnce("tandem-copy")
        .contains("junction")
        .doesNotContain("false-duplication");
  }

  @Test
  void aSpareCopyStandsForBothCopies() throws IOException {
    assertThat(faults(out, "diploid.fa", "unpurged.fa"))
        .filteredOn(row -> !row.get(5).equals("base-error"))
        .map(row -> String.join(" ", row.get(2), row.get(5), row.get(7), row.get(10), row.get(13)))
        .containsExactly("ctg1 overlap ctg2 + drop", "ctg3 haplotig ctg1 - drop");
  }

  @Test
  void theParentsShowTheShortAndTheLongSwitch() throws IOException {
    assertThat(
            faults(
                out,
                "child.fa",
                "hap1.fa",
                "hap2.fa",
                "--maternal",
                "mother.fa",
                "--paternal",
                "father.fa"))
        .map(row -> row.get(2) + " " + row.get(5) + " " + row.get(13))
        .contains("h1tg1 short-switch to-paternal", "h2tg2 long-switch to-maternal");
  }

  @ParameterizedTest
  @CsvSource({
    "fix, tracks/unpurged.purge.bed",
    "fix, tracks/unpurged.errors.vcf.gz",
    "report, spectra/unpurged.spectra-cn.tsv",
    "report, tracks/unpurged.false-dup.bed",
    "plot, spectra/profile.tsv"
  })
  void aFileThatIsMissingIsNamed(String command, String file) throws IOException {
    faults(out, "diploid.fa", "unpurged.fa");
    Files.delete(out.resolve(file));
    MerqRun run = MerqRun.of(command, out, "-o", out.resolve("new"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains(file, "restore it");
  }

  private static String inBrief(List<String> row) {
    return String.join(
        " ",
        row.get(2),
        "" + Math.round(Double.parseDouble(row.get(3)) / 1000),
        row.get(5),
        row.get(6));
  }

  private static List<List<String>> faults(Path folder, String reads, String... words)
      throws IOException {
    List<Object> command =
        Lists.newArrayList("eval", "--skip=plots", "-o", folder, "--reads", root.resolve(reads));
    Stream.of(words).forEach(word -> command.add(word.endsWith(".fa") ? root.resolve(word) : word));
    MerqRun.ok(command.toArray());
    List<List<String>> rows = Results.rows(folder.resolve("faults.tsv"));
    assertThat(rows.get(0)).startsWith("id", "assembly", "sequence", "start", "end", "kind");
    return rows.subList(1, rows.size());
  }
}
