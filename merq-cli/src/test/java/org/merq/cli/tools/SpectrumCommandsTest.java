package org.merq.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;

class SpectrumCommandsTest {
  @TempDir Path folder;

  private Path dump(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void compareWritesItsTablesAndPlot() throws IOException {
    Path a = dump("a.txt", "AAA 1\nAAC 4\nCAC 50\n");
    Path b = dump("b.txt", "AAC 1\nGCC 2\n");
    Path out = folder.resolve("out");

    MerqRun run = MerqRun.ok("compare", a, b, "--max-count", 10, "--min-count", 2, "-o", out);

    assertThat(out.resolve("joint.tsv"))
        .hasContent("first\tsecond\tkmers\n0\t2\t1\n1\t0\t1\n4\t1\t1\n10\t0\t1\n");
    assertThat(out.resolve("sets.tsv")).content().contains("a.txt\t55\t3\t1\t2\t2\t2\t1\n");
    assertThat(out.resolve("distances.tsv")).hasContent(run.out());
    assertThat(run.out()).contains("all\t1\t0.25\t0.30543\t0.333333\t0.5\n", "reliable\t0\t0\t1\t");
    assertThat(out.resolve("compare.json")).content().contains("\"jaccard\": 0.25");
    assertThat(out.resolve("plots/joint.png")).isNotEmptyFile();
  }

  @Test
  void gcWritesItsTableAndPlotsWhichCanBeDrawnAgain() throws IOException {
    MerqRun.ok("gc", dump("a.txt", "AAA 1\nAAC 4\nACA 4\nCAC 5000\n"), "-o", folder);
    MerqRun.ok("plot", folder, "--format", "svg", "--x-max", 8);

    assertThat(folder.resolve("gc.tsv"))
        .hasContent("gc_bases\tmultiplicity\tkmers\n0\t1\t1\n1\t4\t2\n2\t1000\t1\n");
    assertThat(folder.resolve("plots/gc.png")).isNotEmptyFile();
    assertThat(folder.resolve("plots/gc-deep.svg")).isNotEmptyFile();
  }

  @Test
  void databasesWithoutKmersGiveEmptyResults() throws IOException {
    Path empty = folder.resolve("empty.kdb");
    MerqRun.ok("calc", "greater-than", 9, dump("a.txt", "AAAAAAAAAAAAC 1\n"), "output", empty);

    assertThat(MerqRun.ok("compare", empty, empty, "-o", folder).out()).contains("all\t0\tNA\tNA");
    assertThat(MerqRun.ok("smudge", empty, "-o", folder).out()).contains("undetermined");
    MerqRun.ok("gc", empty, "-o", folder);
    assertThat(folder.resolve("gc.tsv")).hasContent("gc_bases\tmultiplicity\tkmers\n");
  }

  @ParameterizedTest
  @CsvSource({"3.1g, 0.001, 21", "6.2GB, 0.001, 22", "130Mb, 0.001, 19", "1024, 0.5, 5"})
  void bestKRoundsTheFormulaUp(String size, String rate, int k) {
    assertThat(MerqRun.ok("best-k", size, "--collision-rate", rate).out()).isEqualTo(k + "\n");
  }

  @ParameterizedTest
  @CsvSource({"3.1, 0.001", "3g, 0", "3g, 1", "3g, 1e-40"})
  void bestKRefusesSenselessNumbers(String size, String rate) {
    assertThat(MerqRun.of("best-k", size, "--collision-rate", rate).code()).isEqualTo(2);
  }
}
