package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.merq.testkit.NaiveKmers.reverseComplement;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.Sequencer;
import org.merq.testkit.SimulateTrio;

class ReadCheckTest {
  @TempDir static Path trio;
  private static Path child;

  /** The child's long reads, and the last sequence of hap1.fa. */
  private static byte[] reads;

  private static String chromosome;

  @TempDir Path folder;

  @BeforeAll
  static void simulate() throws IOException {
    SimulateTrio.simulate(trio, "size=300000", "seed=4", "readLength=8000", "readError=0.001");
    child = TrioDatabases.count(trio, "child");
    reads =
        (Results.text(trio.resolve("child_1.fq.gz")) + Results.text(trio.resolve("child_2.fq.gz")))
            .getBytes(US_ASCII);
    String fasta = Files.readString(trio.resolve("hap1.fa"));
    String last = fasta.substring(fasta.indexOf('\n', fasta.lastIndexOf('>')));
    chromosome = last.replace("\n", "").toUpperCase(Locale.ROOT);
  }

  @Test
  void theSwitchesAreThoseThatTheParentsShow() throws IOException {
    MerqRun.ok(
        "eval",
        child,
        trio.resolve("hap1.fa"),
        trio.resolve("hap2.fa"),
        "--maternal",
        TrioDatabases.count(trio, "mother"),
        "--paternal",
        TrioDatabases.count(trio, "father"),
        "--check-with",
        trio.resolve("child_1.fq.gz"),
        "--check-with",
        trio.resolve("child_2.fq.gz"),
        "-o",
        folder);

    for (String name : List.of("hap1", "hap2")) {
      List<List<String>> byParents = track(name, "switches");
      List<List<String>> byReads = track(name, "read-switches");
      assertThat(byParents)
          .filteredOn(row -> row.get(3).startsWith("long") && row.get(0).endsWith("chr1"))
          .hasSizeGreaterThanOrEqualTo(2)
          .allMatch(row -> byReads.stream().anyMatch(other -> isNear(row, other)));
      assertThat(byReads).allMatch(row -> byParents.stream().anyMatch(other -> isNear(row, other)));
      assertThat(track(name, "misassemblies")).isEmpty();
    }
    JsonObject structure = Results.assembly(folder, 0).getAsJsonObject("structure");
    assertThat(structure.get("spanned_gaps").getAsInt()).isEqualTo(2);
    assertThat(structure.get("long_read_depth").getAsInt()).isCloseTo(40, within(4));
    assertThat(structure.get("long_read_error_rate").getAsDouble()).isBetween(0.0008, 0.003);
    assertThat(grade()).isEqualTo("excellent");
  }

  @Test
  void aFaultFromAPipeReachesEveryOutput() throws IOException {
    MerqRun run =
        MerqRun.withInput(reads, "eval", child, inverted(), "--check-with", "-", "-o", folder);

    assertThat(run.code()).as(run.err()).isZero();
    List<List<String>> calls = track("turned", "misassemblies");
    assertThat(calls).hasSize(1);
    assertThat(calls.get(0).get(3)).isEqualTo("inversion");
    assertThat(isNear(calls.get(0), List.of("a<b", "20000", "23000"))).isTrue();
    assertThat(Results.rows(folder.resolve("structure.tsv")))
        .anyMatch(row -> row.subList(1, 5).equals(calls.get(0)));
    assertThat(grade()).isEqualTo("poor");
    assertThat(folder.resolve("turned.igv.xml"))
        .content()
        .contains("misassemblies.bed", "unspanned.bed", "read-switches.bed");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("1 fault", "Faults along turned", "Inversion", "a&lt;b:");
  }

  @ParameterizedTest
  @CsvSource({
    "150,0.002,10,check-reads-short",
    "1500,0.002,30,check-reads-short",
    "8000,0.09,30,check-reads-noisy",
    "8000,0.3,3,check-reads-noisy",
    "8000,0.002,5,check-reads-few"
  })
  void unfitReadsGetAWarningAndNoGrade(int length, double errors, int depth, String code)
      throws IOException {
    Path unfit = trio.resolve("unfit.fa");
    new Sequencer(length, errors, 0, 0)
        .write(unfit, List.of(chromosome.getBytes(US_ASCII)), depth, 1);

    MerqRun run = MerqRun.ok("eval", child, inverted(), "--check-with", unfit, "-o", folder);

    assertThat(run.err()).contains("[" + code + "]");
    assertThat(grade()).isEqualTo("unknown");
  }

  @Test
  void whatIsNoReadFileIsRefusedAtOnce() throws IOException {
    Path text = Files.writeString(trio.resolve("notes.txt"), "no reads here\n");

    for (Path file : List.of(child, text, trio.resolve("absent.fq"))) {
      MerqRun run = MerqRun.of("eval", child, inverted(), "--check-with", file, "-o", folder);

      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains(file.toString()).doesNotContain("Reading assemblies");
    }
  }

  private static Path inverted() throws IOException {
    String bases =
        chromosome.substring(0, 20_000)
            + reverseComplement(chromosome.substring(20_000, 23_000))
            + chromosome.substring(23_000);
    return Files.writeString(trio.resolve("turned.fa"), ">a<b\n" + bases + "\n");
  }

  private String grade() throws IOException {
    return Results.summary(folder).getAsJsonObject("grades").get("structure").getAsString();
  }

  private List<List<String>> track(String assembly, String name) throws IOException {
    return Results.rows(folder.resolve("tracks/" + assembly + "." + name + ".bed"));
  }

  private static boolean isNear(List<String> one, List<String> other) {
    return one.get(0).equals(other.get(0))
        && Long.parseLong(one.get(1)) < Long.parseLong(other.get(2)) + 1000
        && Long.parseLong(other.get(1)) < Long.parseLong(one.get(2)) + 1000;
  }
}
