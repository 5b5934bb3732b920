package org.merq.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SimulateTrio;

class GcAssemblyTest {
  @TempDir Path folder;

  @Test
  void flagsAContaminantPlantedInASimulatedGenome() throws IOException {
    SimulateTrio.simulate(folder, "size=100000", "seed=11", "parents=false");
    Random random = new Random(1);
    String foreign =
        random
            .ints(20_000, 0, 6)
            .mapToObj(i -> "GCGCAT".substring(i, i + 1))
            .collect(Collectors.joining());
    List<String> reads =
        random
            .ints(1100, 0, foreign.length() - 150)
            .mapToObj(at -> foreign.substring(at, at + 150))
            .toList();
    Path foreignReads = Files.writeString(folder.resolve("foreign.fa"), NaiveKmers.fasta(reads));
    Path assembly =
        Files.writeString(
            folder.resolve("hap1.fa"), ">foreign\n" + foreign, StandardOpenOption.APPEND);
    Path database = folder.resolve("reads.kdb");
    MerqRun.ok(
        "count",
        "-o",
        database,
        folder.resolve("child_1.fq.gz"),
        folder.resolve("child_2.fq.gz"),
        foreignReads);

    MerqRun run = MerqRun.ok("gc", database, "--assembly", assembly, "-o", folder.resolve("gc"));

    List<String> flags =
        Records.column(Files.readString(folder.resolve("gc/composition.tsv")), "flag");
    assertThat(flags).endsWith("contaminant");
    assertThat(flags.subList(0, flags.size() - 1)).containsOnly("none");
    assertThat(run.err()).contains("1 likely contaminant sequence (20,000 bases)");
    assertThat(folder.resolve("gc/plots/hap1.gc-coverage.png")).isNotEmptyFile();
  }
}
