package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class ReportingTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path trio;
  private static MerqRun trioRun;

  @BeforeAll
  static void evaluateTrio() throws IOException {
    trio = shared.resolve("trio");
    List<Object> words = new ArrayList<>(List.of("eval", "-o", trio));
    for (String name : List.of("child.kdb", "hap1.fa", "hap2.fa")) {
      words.add(ReportSample.file(name));
    }
    for (int mate = 1; mate <= 2; mate++) {
      words.addAll(List.of("--maternal", ReportSample.file("mother_" + mate + ".fq.gz")));
      words.addAll(List.of("--paternal", ReportSample.file("father_" + mate + ".fq.gz")));
    }
    trioRun = MerqRun.ok(words.toArray());
  }

  @Test
  void theTerminalShowsTheSummarysNumbers() throws IOException {
    JsonObject combined = json(trio.resolve("summary.json")).getAsJsonObject("combined");

    assertThat(trioRun.out())
        .containsPattern("hap1 +hap2 +combined\n")
        .containsPattern(
            String.format(Locale.ROOT, "Plain QV .* %.1f\n", combined.get("qv").getAsDouble()))
        .containsPattern(
            String.format(
                Locale.ROOT,
                "Completeness .* %.2f%%\n",
                combined.get("completeness").getAsDouble()))
        .contains("Base accuracy: fair.", "Phasing: ", "No warnings.")
        .endsWith("Report: " + trio.resolve("report.html") + "\n");
  }

  @Test
  void theReportOfATrioHasVerdictsFirstAndItsImagesInside() throws IOException {
    assertThat(Files.readString(trio.resolve("report.html")))
        .containsPattern(
            "(?s)No reason to doubt.*?Copy number.*?<h2>Spectra.*?<h2>Phasing.*?<h2>Methods")
        .contains("The parents along hap1", "data:image/png;base64,iVBOR", "Long switch")
        .doesNotContain("<h2>Warnings", "NaN%");
  }

  @Test
  void multiQcShowsTheTable() throws Exception {
    OptIn.clients();
    Programs.run(folder, "multiqc", "--quiet", "--cl-config", "no_version_check: true", trio);

    double qv =
        json(trio.resolve("summary.json")).getAsJsonObject("combined").get("qv").getAsDouble();
    assertThat(Files.readString(folder.resolve("multiqc_report.html")))
        .contains(
            "id=\"merq_table\"",
            "Adjusted QV",
            "Hamming error",
            "hap1 + hap2",
            String.format(Locale.ROOT, ">%.1f<", qv));
  }

  @Test
  void readsGivenAsTheAssemblyAreNotGraded() throws IOException {
    Path reads = folder.resolve("few.fq");
    String read = Files.readAllLines(ReportSample.file("hap1.fa")).get(1);
    Files.write(
        reads,
        IntStream.range(0, 100)
            .mapToObj(i -> "@r" + i + "\n" + read + "\n+\n" + "I".repeat(read.length()))
            .toList());

    MerqRun run = evaluate(reads);

    assertThat(run.err()).contains("warning [reads-as-assembly]", "format for reads");
    assertThat(run.out()).contains("Do not use these numbers: reads-as-assembly");
    assertThat(json(folder.resolve("out/summary.json")).get("warnings").toString())
        .contains("reads-as-assembly");
    assertThat(report())
        .contains("<code>reads-as-assembly</code>", "card unknown")
        .doesNotContainPattern("card (excellent|good|fair|poor)");
  }

  @Test
  void aHundredThousandContigsLeaveThePageLightAndTheWorstOnIt() throws IOException {
    Random random = new Random(1);
    StringBuilder fasta = new StringBuilder(Files.readString(ReportSample.file("hap1.fa")));
    for (int contig = 0; contig < 100_000; contig++) {
      fasta.append(">c").append(contig).append('\n');
      random
          .ints(contig == 77_777 ? 30 : 21, 0, 4)
          .forEach(base -> fasta.append("ACGT".charAt(base)));
      fasta.append('\n');
    }

    evaluate(Files.writeString(folder.resolve("many.fa"), fasta));

    // An image has its size however many contigs it shows.
    assertThat(report().replaceAll("base64,[^\"]*+", ""))
        .hasSizeLessThan(200_000)
        .contains(">c77777<", ">hap1_chr1<", "All 100,006 are in sequences.tsv");
  }

  @Test
  void anAssemblyComparedWithItselfHasNoQvAndNoFit() throws IOException {
    Path assembly = ReportSample.file("hap1.fa");

    MerqRun run = MerqRun.ok("eval", assembly, assembly, "-o", folder.resolve("out"));

    assertThat(run.out()).contains(": assembly-as-reads.").doesNotContain("Genome:");
    assertThat(report()).contains("withheld").doesNotContain("QV ≥ ", "Genome estimates");
    assertThat(
            json(folder.resolve("out/merq_mqc.json"))
                .getAsJsonObject("data")
                .getAsJsonObject("hap1")
                .keySet())
        .containsExactly("contig_n50");
  }

  private MerqRun evaluate(Path assembly) throws IOException {
    return MerqRun.ok(
        "eval", ReportSample.file("child.kdb"), assembly, "-o", folder.resolve("out"));
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("out/report.html"));
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
