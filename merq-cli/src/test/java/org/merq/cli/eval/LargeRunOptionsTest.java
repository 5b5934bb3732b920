package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;

/** {@code --work}, {@code --skip} and {@code --timings}. */
class LargeRunOptionsTest {
  @TempDir Path folder;
  private Path assembly;
  private Path child;
  private Path mother;
  private Path father;

  @BeforeEach
  void simulate() throws IOException {
    Random random = new Random(1);
    String shared = NaiveKmers.randomBases(random, 20_000);
    String maternal = NaiveKmers.randomBases(random, 2000);
    String paternal = NaiveKmers.randomBases(random, 2000);
    assembly = fasta("asm.fa", 1, shared + maternal + "ACGTTGCAAC");
    child = fasta("child.fa", 9, shared + maternal, shared + paternal);
    mother = fasta("mother.fa", 18, shared + maternal);
    father = fasta("father.fa", 18, shared + paternal);
  }

  @Test
  void aKeptStepIsReusedUntilAnInputChanges() throws IOException {
    Path work = folder.resolve("work");
    eval("plain");
    assertThat(eval("first", "--work", work).err()).doesNotContain("reusing");

    MerqRun again = eval("again", "--work", work);

    assertThat(again.err())
        .contains("reusing " + work.resolve("hapmers-"))
        .doesNotContain("Counting", "Comparing the parents");
    assertThat(files("again")).isEqualTo(files("first")).isEqualTo(files("plain"));

    fasta("father.fa", 19, Files.readAllLines(father).get(1));
    assertThat(eval("changed", "--work", work).err())
        .containsOnlyOnce("Counting")
        .contains("Comparing the parents");
    assertThat(eval("other-k", "--work", work, "-k", 19).err()).doesNotContain("reusing");
  }

  @Test
  void aStepThatWasCutShortRunsAgain() throws IOException {
    Path work = folder.resolve("work");
    eval("first", "--work", work);
    try (Stream<Path> steps = Files.list(work)) {
      List<Path> counts =
          steps.filter(step -> step.getFileName().toString().startsWith("count-")).toList();
      Files.delete(counts.get(0).resolve("step.json"));
      Files.writeString(counts.get(1).resolve("1.kdb"), "cut");
    }

    assertThat(eval("again", "--work", work).err()).containsOnlyOnce("reusing");
    assertThat(files("again")).isEqualTo(files("first"));
  }

  @Test
  void aPipeIsNeverKept() throws IOException {
    Path work = folder.resolve("work");
    MerqRun run =
        MerqRun.withInput(
            Files.readAllBytes(child),
            "eval",
            "-",
            assembly,
            "--work",
            work,
            "--skip",
            "plots",
            "-o",
            folder.resolve("out"));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void whatIsSkippedIsAbsentAndChangesNoOtherFile() throws IOException {
    eval("all");
    eval("few", "--skip", "wig,bigwig,errors");

    Map<String, String> few = files("few");
    assertThat(few.keySet()).noneMatch(name -> name.matches(".*(\\.wig|\\.bw|errors\\..*|\\.png)"));
    assertThat(few.get("asm.igv.xml"))
        .contains("asm-only.bed")
        .doesNotContain(".wig", ".bw", "errors");
    for (String table :
        List.of("phasing.tsv", "copy-number.tsv", "sequences.tsv", "tracks/asm.asm-only.bed")) {
      assertThat(few.get(table)).isNotEmpty().isEqualTo(files("all").get(table));
    }
    assertThat(Results.assembly(folder.resolve("few"), 0).get("qv_quoted"))
        .isEqualTo(Results.assembly(folder.resolve("all"), 0).get("qv_quoted"));
    assertThat(folder.resolve("few/report.html")).isNotEmptyFile();
    assertThat(MerqRun.of("eval", child, assembly, "--skip", "qv").code()).isEqualTo(2);
  }

  @Test
  void theStagesTimesAddUp() {
    List<String> rows = MerqRun.ok("hist", "-q", "--timings", child).err().lines().skip(1).toList();

    assertThat(rows)
        .map(row -> row.substring(45))
        .containsExactly("Reading sequences", "Counting", "Sorting k-mers", "Other", "Total");
    double[] wall =
        rows.stream().mapToDouble(row -> Double.parseDouble(row.substring(0, 8))).toArray();
    assertThat(wall[0] + wall[1] + wall[2] + wall[3]).isCloseTo(wall[4], Offset.offset(0.03));
  }

  private MerqRun eval(String out, Object... more) {
    Stream<Object> words =
        Stream.of(
            "eval",
            "--reads",
            child,
            assembly,
            "--maternal",
            mother,
            "--paternal",
            father,
            "--skip",
            "plots",
            "-o",
            folder.resolve(out));
    return MerqRun.ok(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** Every file's bytes, but for the command and the report that shows it. */
  private Map<String, String> files(String out) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder.resolve(out))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        files.put(
            folder.resolve(out).relativize(file).toString(),
            text.replaceFirst("(?s)\"command\": .*?\"relation\"", ""));
      }
    }
    files.keySet().removeAll(Set.of("report.html", ".merq-eval.files"));
    return files;
  }

  private Path fasta(String name, int copies, String... sequences) throws IOException {
    List<String> all =
        Collections.nCopies(copies, List.of(sequences)).stream().flatMap(List::stream).toList();
    return Files.writeString(folder.resolve(name), NaiveKmers.fasta(all));
  }

  @Test
  void aKeptDatabaseThatIsDamagedIsCountedAgain() throws IOException {
    String genome = NaiveKmers.randomBases(new Random(3), 20_000);
    Path work = folder.resolve("kept");
    Object[] eval = {
      "eval",
      "--reads",
      fasta("deep.fa", 20, genome),
      fasta("genome.fa", 1, genome),
      "--work",
      work,
      "--skip=plots",
      "-o",
      folder.resolve("again")
    };
    MerqRun.ok(eval);
    Map<String, String> first = files("again");
    Path database;
    try (Stream<Path> files = Files.walk(work)) {
      database = files.filter(file -> file.toString().endsWith(".kdb")).findAny().orElseThrow();
    }
    byte[] flipped = Files.readAllBytes(database);
    flipped[flipped.length / 3] ^= 1;
    for (byte[] damaged : List.of(flipped, new byte[1000], ">s\nACGT\n".getBytes(UTF_8))) {
      Files.write(database, damaged);
      assertThat(MerqRun.ok(eval).err()).contains("Counting").doesNotContain("reusing");
      assertThat(files("again")).isEqualTo(first);
    }
  }
}
