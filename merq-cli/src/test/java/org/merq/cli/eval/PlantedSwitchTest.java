package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.SimulateTrio;

class PlantedSwitchTest {
  @TempDir Path folder;

  /** The first chromosome has 160,000 bases; the simulator takes a fifth of it from the father. */
  @ParameterizedTest
  @ValueSource(ints = {11, 12})
  void theLongSwitchSplitsABlockAndAStrictToleranceSplitsAtTheShortOnes(int seed)
      throws IOException {
    SimulateTrio.simulate(folder, "size=400000", "seed=" + seed, "het=0.02", "coverage=30");
    List<Object> command =
        new ArrayList<>(List.of("eval", folder.resolve("hap1.fa"), "-o", folder.resolve("out")));
    for (String file : List.of("_1.fq.gz", "_2.fq.gz")) {
      command.addAll(
          List.of(
              "--reads",
              folder.resolve("child" + file),
              "--maternal",
              folder.resolve("mother" + file),
              "--paternal",
              folder.resolve("father" + file)));
    }
    List<long[]> relaxed = paternalBlocks(command, 1000);
    assertThat(relaxed).hasSize(1);
    long start = relaxed.get(0)[0];
    long end = relaxed.get(0)[1];
    assertThat(start).isBetween(40_000L, 57_000L);
    assertThat(end - start).isBetween(30_500L, 32_200L);
    List<long[]> strict = paternalBlocks(command, 10);
    assertThat(strict).hasSize(3);
    assertThat(strict.get(1)[0] - end).isBetween(19_800L, 21_500L);
    assertThat(strict.get(2)[0] - end).isBetween(35_800L, 37_500L);
  }

  private List<long[]> paternalBlocks(List<Object> command, int maxSwitches) throws IOException {
    MerqRun.ok(Stream.concat(command.stream(), Stream.of("--max-switches", maxSwitches)).toArray());
    return Results.rows(folder.resolve("out/tracks/hap1.phase-blocks.bed")).stream()
        .filter(row -> row.get(0).equals("hap1_chr1") && row.get(3).equals("paternal"))
        .map(row -> new long[] {Long.parseLong(row.get(1)), Long.parseLong(row.get(2))})
        .toList();
  }
}
