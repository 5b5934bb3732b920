package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

class TrioModeTest {
  @TempDir Path folder;

  private MerqRun eval(Object... options) throws IOException {
    Stream<Object> fixed =
        Stream.of(
            "eval",
            TrioDatabases.of("child"),
            SharedTrio.file("hap1.fa"),
            SharedTrio.file("hap2.fa"),
            "-o",
            folder.resolve("out"));
    return MerqRun.of(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  private MerqRun fromParents(Path mother, Path father) throws IOException {
    return eval("--maternal", mother, "--paternal", father);
  }

  private void assertRefused(MerqRun run, String cause) {
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out/summary.json")).doesNotExist();
  }

  private Path calc(String name, Object... expression) {
    Path result = folder.resolve(name);
    MerqRun.ok(
        Stream.of(Stream.of("calc"), Stream.of(expression), Stream.of("output", result))
            .flatMap(words -> words)
            .toArray());
    return result;
  }

  @Test
  void parentsAndReadyMarkersBothGiveMerqurysFigures() throws IOException {
    assertThat(fromParents(TrioDatabases.of("mother"), TrioDatabases.of("father")).err())
        .doesNotContain("warning");
    Path out = folder.resolve("out");
    assertThat(Results.rows(out.resolve("phasing.tsv")).get(1))
        .containsSubsequence(
            "hap1", "44967", "50464", "4272", "49717", "8", "182045", "35", "50073", "4272");
    assertThat(Results.rows(out.resolve("phasing.tsv")).get(2))
        .containsSubsequence("hap2", "4286", "44695", "8", "212917", "21", "49809", "4286");
    assertThat(Files.readString(out.resolve("tracks/hap1.phase-blocks.bed")))
        .contains("hap1_chr3\t199632\t199937\tpaternal\t1000\t.\t199632\t199937\t0,114,178");
    assertThat(
            Results.summary(out)
                .getAsJsonObject("trio")
                .getAsJsonObject("maternal")
                .get("child_explained")
                .getAsDouble())
        .isBetween(0.9, 0.99);
    String phasing = Files.readString(out.resolve("phasing.tsv"));
    Files.move(out, folder.resolve("from-parents"));
    MerqRun ready =
        eval(
            "--hapmers",
            TrioDatabases.hapmers("mother.hapmer.kdb"),
            TrioDatabases.hapmers("father.hapmer.kdb"),
            "-t",
            3,
            "-m",
            "256M");
    assertThat(ready.code()).isZero();
    assertThat(ready.err()).doesNotContain("warning");
    assertThat(out.resolve("phasing.tsv")).hasContent(phasing);
    assertThat(out.resolve("spectra/inheritance.tsv")).doesNotExist();
  }

  @Test
  void assembledParentsWithoutAChildGiveTheirOwnKmers() throws IOException {
    var random = new Random(1);
    String common = NaiveKmers.randomBases(random, 5000);
    List<List<String>> parents =
        Stream.generate(() -> List.of(common, NaiveKmers.randomBases(random, 500), common))
            .limit(2)
            .toList();
    Path mother = Files.writeString(folder.resolve("m.fa"), NaiveKmers.fasta(parents.get(0)));
    Path father = Files.writeString(folder.resolve("p.fa"), NaiveKmers.fasta(parents.get(1)));
    MerqRun.ok("hapmers", mother, father, "-o", folder);
    assertThat(MerqRun.ok("dump", folder.resolve("p.hapmer.kdb")).out())
        .isEqualTo(NaiveKmers.dump(NaiveKmers.count(parents.get(1).subList(1, 2), 21)));
  }

  @Test
  void cutoffsCanBeOverridden() throws IOException {
    MerqRun.ok(
        "hapmers",
        TrioDatabases.of("mother"),
        TrioDatabases.of("father"),
        TrioDatabases.of("child"),
        "--child-min-count",
        20,
        "-o",
        folder);
    assertThat(Files.readString(folder.resolve("cutoffs.txt")))
        .startsWith("mother\t19\nfather\t19\n");
    assertThat(MerqRun.ok("hist", folder.resolve("mother.hapmer.kdb")).out()).startsWith("20\t");
  }

  @Test
  void aDifferentKOrCompressionIsRefused() throws IOException {
    Path other = folder.resolve("other.kdb");
    MerqRun.ok("count", "-k", 19, "-o", other, SharedTrio.file("hap1.fa"));
    assertRefused(fromParents(other, TrioDatabases.of("father")), "k=19");
    MerqRun.ok("count", "--compress", "-o", other, SharedTrio.file("hap1.fa"));
    assertRefused(fromParents(TrioDatabases.of("mother"), other), "homopolymer-compressed");
  }

  @Test
  void oneParentTwiceIsRefusedEvenFromOtherReads() throws IOException {
    assertRefused(
        fromParents(TrioDatabases.of("mother"), TrioDatabases.of("mother")), "given twice");
    assertRefused(
        fromParents(SharedTrio.file("father_1.fq.gz"), TrioDatabases.of("father")), "given twice");
    Path markers = TrioDatabases.hapmers("mother.hapmer.kdb");
    assertRefused(eval("--hapmers", markers, markers), "given twice");
  }

  @Test
  void theChildAsAParentIsRefused() throws IOException {
    assertRefused(
        fromParents(TrioDatabases.of("mother"), TrioDatabases.of("child")),
        "child was given as a parent");
  }

  @Test
  void wholeParentsAsHapmersAreRefused() throws IOException {
    assertRefused(
        eval("--hapmers", TrioDatabases.of("mother"), TrioDatabases.of("father")), "whole parents");
    assertRefused(
        eval("--hapmers", TrioDatabases.of("mother"), TrioDatabases.hapmers("father.hapmer.kdb")),
        "a whole parent");
  }

  @Test
  void overlappingMarkersAreRefused() throws IOException {
    Path mother = TrioDatabases.hapmers("mother.hapmer.kdb");
    Path mixed =
        calc(
            "mixed.kdb",
            "union-sum",
            TrioDatabases.hapmers("father.hapmer.kdb"),
            "[",
            "equal-to",
            17,
            mother,
            "]");
    assertRefused(eval("--hapmers", mother, mixed), "marker sets overlap");
  }

  @Test
  void tooFewMarkersAreNamed() throws IOException {
    Path mother = TrioDatabases.hapmers("mother.hapmer.kdb");
    Path father = TrioDatabases.hapmers("father.hapmer.kdb");
    assertRefused(
        eval("--hapmers", calc("none.kdb", "at-least", 999, mother), father), "too few markers");
    assertThat(eval("--hapmers", calc("few.kdb", "at-most", 5, mother), father).err())
        .contains("[few-markers]");
  }

  @Test
  void oneParentAloneOrAToleranceWithoutParentsIsWrongUsage() throws IOException {
    assertThat(eval("--max-switches", 10).code()).isEqualTo(2);
    assertThat(eval("--stand-in", "father").code()).isEqualTo(2);
    assertThat(eval("--maternal", TrioDatabases.of("mother")).code()).isEqualTo(2);
  }
}
