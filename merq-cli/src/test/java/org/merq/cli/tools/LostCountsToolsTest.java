package org.merq.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.merq.testkit.RandomSample;

/**
 * The small commands on databases that lack counts, against the whole database of the same reads.
 */
class LostCountsToolsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void count() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String genome = sample.dna(30_000, 0.4);
    String unit = sample.dna(300, 0.4);
    sample.write("asm.fa", List.of(genome, unit, sample.dna(500, 0.4)));
    sample.reads("reads.fa", 30, List.of(genome, unit.repeat(20)));
    sample.reads("thin.fa", 2, List.of(genome));
    MerqRun.ok("count", file("reads.fa"), "-o", file("whole.kdb"));
    List<String> dump = MerqRun.ok("dump", file("whole.kdb")).out().lines().toList();
    for (int floor : new int[] {2, 22}) {
      Files.write(
          file(floor + ".txt"),
          dump.stream()
              .map(line -> line.split("\t", 2))
              .filter(cells -> Integer.parseInt(cells[1]) >= floor)
              .map(cells -> cells[0] + " " + Math.min(255, Integer.parseInt(cells[1])))
              .toList());
    }
  }

  @Test
  void lookupGivesNoMeanOrMedianThatALostCountCouldMove() {
    String whole = MerqRun.ok("lookup", file("whole.kdb"), file("asm.fa")).out();
    String cut = MerqRun.ok("lookup", file("2.txt"), file("asm.fa")).out();

    for (String column : List.of("mean_count", "median_count")) {
      assertThat(Records.column(cut, column))
          .containsExactly(Records.column(whole, column).get(0), "NA", "NA");
    }
    assertThat(
            Records.column(
                MerqRun.ok("lookup", file("2.txt"), file("asm.fa"), "--counts").out(), "count"))
        .contains("NA")
        .doesNotContain("0", "255");
    assertThat(MerqRun.ok("lookup", file("2.txt"), file("asm.fa"), "--wig").out())
        .doesNotContain("\t0\n", "\t255\n", "NA");
  }

  @ParameterizedTest
  @CsvSource({
    "--absent, fewer than 2 times",
    "--min-count=300, stop at 255",
    "--max-count=255, stop at 255"
  })
  void lookupRefusesToChooseHitsByALostCount(String option, String cause) {
    MerqRun run = MerqRun.of("lookup", file("2.txt"), file("asm.fa"), "--bed", option);

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains(cause);
  }

  @Test
  void lookupTakesARangeThatHoldsAllLostCounts() {
    List<String> beds =
        Stream.of("whole.kdb", "2.txt")
            .map(
                name ->
                    MerqRun.ok(
                            "lookup",
                            file(name),
                            file("asm.fa"),
                            "--bed",
                            "--min-count",
                            0,
                            "--max-count",
                            1)
                        .out())
            .toList();

    assertThat(beds).containsOnly("s2\t0\t500\n");
  }

  @ParameterizedTest
  @CsvSource({"2.txt, NA, 1", "22.txt, NA, NA"})
  void compareGivesOnlyTheDistancesThatLostCountsLeave(String name, String all, String reliable) {
    Path out = file("compared-" + name);
    String table = MerqRun.ok("compare", file("whole.kdb"), file(name), "-o", out).out();

    assertThat(Records.column(table, "jaccard")).containsExactly(all, reliable);
    assertThat(out.resolve("compare.json")).content().contains("\"bray_curtis\": null");
  }

  @Test
  void thinReadsHaveNoReliableKmersAndCompressedOnesNoDistancePerBase() {
    MerqRun thin = MerqRun.ok("compare", file("whole.kdb"), file("thin.fa"), "-o", file("thin"));
    assertThat(thin.out()).contains("reliable\tNA\tNA");
    assertThat(thin.err()).contains("[no-valley]");

    String table =
        MerqRun.ok(
                "compare", file("asm.fa"), file("asm.fa"), "--compress", "-o", file("compressed"))
            .out();
    assertThat(Records.column(table, "jaccard")).containsOnly("1");
    assertThat(Records.column(table, "mash_distance")).containsOnly("NA");
  }

  @Test
  void gcTakesNoCoverageFromAnAssembly() {
    MerqRun run = MerqRun.of("gc", file("asm.fa"), "--assembly", file("asm.fa"), "-o", file("gc"));

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("those of an assembly");
  }

  private static Path file(String name) {
    return folder.resolve(name);
  }
}
