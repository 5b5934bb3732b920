package org.merq.cli.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.Genomes;
import org.merq.testkit.NaiveKmers;

class StatsCommandTest {
  private static final String ODD =
      ">a\nNNACGTnACgtRYNNNACGGGGGGTT\n>b\nacgtXacgtnnnACN\n>d\nACGT\n";

  @TempDir Path folder;

  @Test
  void printsWhatGfastatsPrinted() throws IOException {
    MerqRun run =
        MerqRun.withInput(ODD.getBytes(UTF_8), "stats", "-", "--gfastats", "--genome-size", 100);

    assertThat(run.out())
        .isEqualTo(Resources.toString(getClass().getResource("gfastats-1.3.12.txt"), UTF_8));
  }

  @Test
  void saysWhenThereIsNoMotif() throws IOException {
    MerqRun run = MerqRun.ok("stats", Files.writeString(folder.resolve("odd.fa"), ODD));

    assertThat(run.out())
        .containsPattern("Contigs +7\n")
        .contains("No telomere motif was found in odd;");
  }

  @Test
  void aCompressedEvaluationOfAGraphHasTheSameFiguresAndTheirTracks() throws IOException {
    Random random = new Random(1);
    String forward = "TTAGG".repeat(100);
    String sequence =
        "CCTAA".repeat(100)
            + "NNN"
            + NaiveKmers.randomBases(random, 9000)
            + ("N" + forward + "N")
            + NaiveKmers.randomBases(random, 9000)
            + ("N" + forward);
    Path graph = Files.writeString(folder.resolve("asm.gfa"), "S\tchr\t" + sequence + "\n");
    Path busco = Files.writeString(folder.resolve("b"), "C:93.0%[S:92.0%,D:1.0%],F:3%,M:4%,n:100");
    Path out = folder.resolve("out");

    Path reads =
        Files.writeString(
            folder.resolve("reads.fa"), NaiveKmers.fasta(Collections.nCopies(20, sequence)));
    MerqRun.ok("eval", "--compress", reads, graph, "--chromosomes", 1, "--busco", busco, "-o", out);

    JsonObject alone = json(MerqRun.ok("stats", graph, "--chromosomes", 1, "--json"));
    assertThat(alone.keySet()).containsExactly("name", "contiguity");
    assertThat(Results.assembly(out, 0).get("contiguity")).isEqualTo(alone.get("contiguity"));
    assertThat(Results.assembly(out, 0).get("ebp_code").isJsonNull()).isTrue();
    assertThat(out.resolve("tracks/asm.gaps.bed"))
        .hasContent("chr\t500\t503\nchr\t9503\t9504\nchr\t10004\t10005\nchr\t19005\t19006");
    assertThat(out.resolve("tracks/asm.telomeres.bed"))
        .hasContent(
            """
            chr\t0\t500\tstart\t0\t-
            chr\t9504\t10004\tinternal\t0\t+
            chr\t19006\t19506\tend\t0\t+""");
    assertThat(out.resolve("checklist.tsv"))
        .content(UTF_8)
        .contains(
            "asm\tEBP\tsingle_copy_genes\t0.9\t0.92\tmet\t",
            "asm\tVGP\tsingle_copy_genes\t0.95\t0.92\tnot met\t",
            "\tnot measured\tSee the warning compressed-kmers.");
    assertThat(out.resolve("report.html")).content(UTF_8).contains(">chr:9505-10004<", "92.00%");
  }

  @Test
  void refusesOptionsThatCannotHold() throws IOException {
    Path file = Files.writeString(folder.resolve("odd.fa"), ODD);

    assertThat(
            List.of(
                MerqRun.of("stats", file, "--telomere", "TTNGG"),
                MerqRun.of("stats", file, "--chromosomes", 0),
                MerqRun.of("stats", file, "--json", "--gfastats"),
                MerqRun.of("eval", file, file, file, "--busco", file, "-o", folder)))
        .allMatch(run -> run.code() == 2 && run.out().isEmpty());
  }

  /** The right end of chromosome 12 stops in the subtelomere; the human reference's ends are N. */
  @Test
  void findsTheTelomeresOfRealGenomes() {
    JsonObject parasite =
        json(MerqRun.ok("stats", Genomes.plasmodium(), "--json")).getAsJsonObject("contiguity");

    assertThat(parasite.get("telomere_motif").getAsString()).isEqualTo("TTTAGGG");
    assertThat(parasite.get("telomeres").getAsInt()).isEqualTo(27);
    assertThat(parasite.get("internal_telomeres").getAsInt()).isZero();
    assertThat(MerqRun.ok("stats", Genomes.human()).out()).contains("No telomere motif");
  }

  private static JsonObject json(MerqRun run) {
    return JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject();
  }
}
