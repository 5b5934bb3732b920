package org.merq.cli.stats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.RandomSample;

class HardMaskedTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int REPEATS = 40;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void aMaskedContigIsNamedAndGetsNoContigFiguresOrCompleteness(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    SplittableRandom random = sample.random();
    List<String> families =
        random.ints(3, 300, 3000).mapToObj(length -> sample.dna(length, 0.5)).toList();
    StringBuilder genome = new StringBuilder();
    StringBuilder masked = new StringBuilder();
    for (int i = 0; i < REPEATS; i++) {
      String unique = sample.dna(random.nextInt(500, 4000), 0.4);
      String repeat = sample.mutate(families.get(i % families.size()), 0.08);
      genome.append(unique).append(repeat);
      masked.append(unique).append("N".repeat(repeat.length()));
    }
    sample.write("masked.fa", List.of(masked.toString()));
    sample.reads(
        "reads.fa", 15, List.of(genome.toString(), sample.mutate(genome.toString(), 0.005)));
    Path file = sample.file("masked.fa");
    Path out = folder.resolve("out");

    MerqRun run = MerqRun.ok("eval", sample.file("reads.fa"), file, "--skip", "plots", "-o", out);
    assertThat(run.err()).contains("[hard-masked]").containsOnlyOnce("warning [");
    JsonObject row = Results.assembly(out, 0);
    assertThat(
            List.of(row.get("completeness"), row.get("completeness_adjusted"), row.get("ebp_code")))
        .allMatch(JsonElement::isJsonNull);
    assertMasked(row, genome.length());
    assertThat(run.out() + run.err()).doesNotContain("Completeness: poor");
    assertThat(out.resolve("checklist.tsv")).content().doesNotContain("not met");
    assertThat(out.resolve("spectra/lengths.tsv")).content().doesNotContain("contig");

    assertMasked(
        JsonParser.parseString(MerqRun.ok("stats", file, "--json").out())
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject(),
        genome.length());
    assertThat(MerqRun.ok("stats", file, "--gfastats").out()).contains("# contigs: " + REPEATS);
    assertThat(
            MerqRun.ok("screen", file, "--sample", "10k", "--reads", sample.file("reads.fa")).out())
        .contains("hard-masked");
  }

  /** The runs of N are alike in both, but an assembler's contigs reach into the repeats. */
  @Test
  void theReadsTellMaskedRepeatsFromGapsOfEstimatedSize() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String family = sample.dna(1000, 0.5);
    StringBuilder genome = new StringBuilder();
    StringBuilder masked = new StringBuilder();
    StringBuilder scaffold = new StringBuilder();
    for (int i = 0; i < REPEATS; i++) {
      String unique = sample.dna(3000, 0.4);
      String repeat = sample.mutate(family.substring(sample.random().nextInt(900)), 0.03);
      String run = "N".repeat(repeat.length());
      genome.append(unique).append(repeat);
      masked.append(unique).append(run);
      scaffold
          .append(unique)
          .append(repeat, 0, 40)
          .append(run, 80, run.length())
          .append(repeat, repeat.length() - 40, repeat.length());
    }
    sample.write("masked.fa", List.of(masked.toString()));
    sample.write("scaffold.fa", List.of(scaffold.toString()));
    sample.reads("reads.fa", 25, List.of(genome.toString()));

    String table =
        MerqRun.ok(
                "screen",
                sample.file("masked.fa"),
                sample.file("scaffold.fa"),
                "--reads",
                sample.file("reads.fa"))
            .out();
    assertThat(table)
        .containsPattern("\nmasked\t.*hard-masked")
        .doesNotContainPattern("\nscaffold\t.*hard-masked");
  }

  @ParameterizedTest
  @CsvSource({
    "3000, 4000, 100, 101, false",
    "500, 1500, 500, 501, false",
    "1000, 2000, 37, 38, false",
    "1000, 20000, 1, 4000, false",
    "1000, 2000, 50000, 50001, false",
    "1, 3000, 1, 2, false",
    "1000, 3000, 200, 3000, true",
    "1, 100, 26, 300, true"
  })
  void scaffoldsAreNotCalledMasked(
      int minContig, int maxContig, int minGap, int maxGap, boolean masked) throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      bases.append(sample.dna(sample.random().nextInt(minContig, maxContig), 0.4));
      bases.append("N".repeat(sample.random().nextInt(minGap, maxGap)));
    }
    sample.write(
        "asm.fa", List.of(bases + sample.dna(masked && maxContig < 1000 ? 200_000 : 1000, 0.4)));

    assertThat(MerqRun.ok("stats", sample.file("asm.fa")).err().contains("[hard-masked]"))
        .isEqualTo(masked);
  }

  private static void assertMasked(JsonObject row, long length) {
    JsonObject contiguity = row.getAsJsonObject("contiguity");
    assertThat(Stream.of("contigs", "gaps", "contig_n50", "telomeres").map(contiguity::get))
        .allMatch(JsonElement::isJsonNull);
    assertThat(contiguity.get("scaffold_n50").getAsLong()).isEqualTo(length);
  }
}
