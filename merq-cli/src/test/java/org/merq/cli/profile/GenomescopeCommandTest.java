package org.merq.cli.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.OptIn;

class GenomescopeCommandTest {
  @TempDir Path folder;

  @Test
  void printsAVersionThatPipelinesCanCut() {
    assertThat(MerqRun.ok("genomescope", "-v").out()).matches("GenomeScope 2\\.0 \\(merq .+\\)\n");
  }

  @Test
  void minAndMaxAreTwoStandardErrorsEitherWay() throws IOException {
    MerqRun.ok("genomescope", "-i", TrioSpectrum.write(folder), "-o", folder, "--json_report");

    JsonObject report =
        JsonParser.parseString(Files.readString(folder.resolve("report.json"))).getAsJsonObject();
    JsonObject rate =
        report.getAsJsonObject("model_summary").getAsJsonObject("parameters").getAsJsonObject("r1");
    double estimate = rate.get("estimate").getAsDouble();
    double reach = 2 * rate.get("std_error").getAsDouble();
    JsonObject range = report.getAsJsonObject("heterozygous");
    assertThat(range.get("min").getAsDouble()).isEqualTo(estimate - reach);
    assertThat(range.get("max").getAsDouble()).isEqualTo(estimate + reach);
  }

  @Test
  void takesGenomeScopesFlagsAndWritesItsFiles() throws IOException {
    Path out = folder.resolve("out");
    MerqRun run =
        MerqRun.ok(
            "genomescope",
            "--input",
            TrioSpectrum.write(folder),
            "--output",
            out,
            "--kmer_length",
            21,
            "-n",
            "kid",
            "-m",
            1000,
            "-t",
            0,
            "-l",
            17,
            "--num_rounds",
            2,
            "--fitted_hist",
            "--testing",
            "--json_report",
            "--threads",
            1);

    assertThat(out.toFile().list((parent, name) -> !name.startsWith(".")))
        .containsExactlyInAnyOrder(
            "kid_summary.txt",
            "kid_model.txt",
            "kid_progress.txt",
            "kid_report.json",
            "kid_linear_plot.png",
            "kid_log_plot.png",
            "kid_transformed_linear_plot.png",
            "kid_transformed_log_plot.png",
            "fitted_hist.png",
            "lookup_table.txt",
            "SIMULATED_testing.tsv");
    assertThat(run.out()).startsWith("Model converged het:0.004");
    assertThat(out.resolve("kid_summary.txt"))
        .content()
        .contains("\nmax_kmercov = 1000\n", "\nHeterozygous (ab)             0.4");
    assertThat(out.resolve("kid_model.txt"))
        .content()
        .containsPattern("\nkmercov 1\\.66\\de\\+01 ");
    List<String> testing =
        Splitter.on('\t').splitToList(Files.readString(out.resolve("SIMULATED_testing.tsv")));
    assertThat(testing).hasSize(6);
    assertThat(Double.parseDouble(testing.get(4))).isCloseTo(1e6, withinPercentage(2));
    List<String> lookup = Files.readAllLines(out.resolve("lookup_table.txt"));
    Map.of(1, "0,", 16, "1,", 33, "2,", 70, "4,")
        .forEach((x, copies) -> assertThat(lookup.get(x - 1)).startsWith(copies));
  }

  @ParameterizedTest
  @CsvSource({
    "1, Homozygous (a), 14",
    "4, Heterozygous (not aaaa), 19",
    "6, Heterozygous (not aaaaaa), 15"
  })
  void theSummaryFollowsThePloidy(int ploidy, String property, int lines) throws IOException {
    MerqRun.ok(
        "genomescope",
        "-i",
        TrioSpectrum.write(folder),
        "-o",
        folder,
        "-p",
        ploidy,
        "-k",
        21,
        "-m",
        150);

    assertThat(Files.readAllLines(folder.resolve("summary.txt")))
        .hasSize(lines)
        .anyMatch(line -> line.startsWith(property + " "));
  }

  @Test
  void aFailedFitSaysSoInEveryFile() throws IOException {
    MerqRun run =
        MerqRun.of(
            "genomescope", "-i", TrioSpectrum.writePeakless(folder), "-o", folder, "--fitted_hist");

    assertThat(run.code()).isEqualTo(1);
    assertThat(folder.resolve("model.txt")).hasContent("Failed to converge.");
    assertThat(folder.resolve("progress.txt")).content().endsWith("unconverged\nfail\n");
    assertThat(folder.resolve("summary.txt")).content().contains("-1 bp");
    assertThat(folder.resolve("lookup_table.txt")).doesNotExist();
  }

  @Test
  void theLayoutIsGenomeScopes() throws IOException {
    Path recorded = OptIn.reference("genomescope-layout");
    MerqRun.ok(
        "genomescope",
        "-i",
        OptIn.reference("histograms/real/a_thaliana_f1.hist.gz"),
        "-o",
        folder,
        "-k",
        21,
        "-p",
        2,
        "--fitted_hist",
        "--testing");

    for (String name :
        List.of(
            "summary.txt",
            "model.txt",
            "progress.txt",
            "lookup_table.txt",
            "SIMULATED_testing.tsv")) {
      assertThat(layout(folder.resolve(name))).as(name).isEqualTo(layout(recorded.resolve(name)));
    }
    Files.readAllLines(recorded.resolve("plots.txt"))
        .forEach(plot -> assertThat(folder.resolve(plot)).isNotEmptyFile());
    assertThat(Files.readAllLines(folder.resolve("summary.txt")).subList(8, 15))
        .allMatch(line -> line.substring(29).matches(" \\d.{15}  \\d.*"));
  }

  /** The lines, with each number and its padding as one mark, and without the paths. */
  private static List<String> layout(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(
            line ->
                line.replaceAll("(file|directory) = .*", "$1")
                    .replaceAll(" *<?\\d[\\d,.]*(e[-+]\\d+)?(%| bp)? *", "#"))
        .toList();
  }
}
