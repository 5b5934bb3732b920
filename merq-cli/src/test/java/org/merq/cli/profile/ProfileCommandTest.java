package org.merq.cli.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.SharedTrio;

class ProfileCommandTest {
  @TempDir Path folder;

  @Test
  void readsAndTheirHistogramGiveThePlantedGenome() throws IOException {
    Path out = folder.resolve("out");
    MerqRun run =
        MerqRun.ok(
            "profile",
            SharedTrio.file("child_1.fq.gz"),
            SharedTrio.file("child_2.fq.gz"),
            "-o",
            out);

    JsonObject json = json(out);
    assertThat(json.get("status").getAsString()).isEqualTo("ok");
    assertThat(json.get("haploid_length").getAsDouble()).isCloseTo(1e6, withinPercentage(1));
    assertThat(json.get("heterozygosity").getAsDouble()).isCloseTo(0.0049, withinPercentage(8));
    JsonArray interval = json.getAsJsonObject("intervals").getAsJsonArray("heterozygosity");
    assertThat(0.004915).isBetween(interval.get(0).getAsDouble(), interval.get(1).getAsDouble());
    assertThat(run.out()).contains("Haploid length", "1n coverage");
    for (String view : List.of("linear", "log", "transformed-linear", "transformed-log")) {
      assertThat(out.resolve("plots/profile." + view + ".png")).isNotEmptyFile();
    }

    byte[] histogram = Files.readAllBytes(TrioSpectrum.write(folder));
    Path piped = folder.resolve("piped");
    assertThat(MerqRun.withInput(histogram, "profile", "-", "-k", 21, "-o", piped).out())
        .isEqualTo(run.out());
    assertThat(piped.resolve("spectra/profile.tsv"))
        .hasSameTextualContentAs(out.resolve("spectra/profile.tsv"));
  }

  @Test
  void gceWritesItsRepeatStructure() throws IOException {
    Path out = folder.resolve("out");
    MerqRun.ok("profile", TrioSpectrum.write(folder), "-k", 21, "--model", "gce", "-o", out);

    JsonObject json = json(out);
    assertThat(json.get("gce_model").getAsString()).isEqualTo("heterozygous");
    assertThat(json.get("depth").getAsDouble()).isCloseTo(33.2, withinPercentage(2));
    assertThat(json.get("haploid_length").getAsDouble()).isCloseTo(1e6, withinPercentage(2));
    assertThat(out.resolve("spectra/gce-classes.tsv"))
        .content()
        .startsWith("copies\ta\tb\n0.5\t0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"genomescope", "gce"})
  void aFailedFitKeepsItsJsonAndPlot(String model) throws IOException {
    Path out = folder.resolve("out");
    MerqRun run =
        MerqRun.of(
            "profile", TrioSpectrum.writePeakless(folder), "-k", 21, "--model", model, "-o", out);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("no peak");
    assertThat(json(out).get("status").getAsString()).isEqualTo("failed");
    assertThat(json(out).get("haploid_length").isJsonNull()).isTrue();
    assertThat(out.resolve("plots/profile.linear.png")).isNotEmptyFile();
  }

  @Test
  void warnsOfWhatTheCounterLeftOut() throws IOException {
    List<String> rows =
        new ArrayList<>(Files.readAllLines(TrioSpectrum.write(folder)).subList(1, 100));
    rows.add("255\t4000");
    Path out = folder.resolve("out");

    MerqRun run =
        MerqRun.ok("profile", Files.write(folder.resolve("kmc.txt"), rows), "-k", 21, "-o", out);

    assertThat(run.err()).contains("capped at multiplicity 255", "fewer than 2 times");
    assertThat(json(out).getAsJsonArray("warnings")).hasSize(2);
    assertThat(json(out).get("read_error_rate").isJsonNull()).isTrue();
    assertThat(json(out).get("haploid_length").isJsonNull()).isTrue();
    assertThat(run.out()).contains("Heterozygosity").doesNotContain("Haploid length");
    assertThat(out.resolve("spectra/profile-readings.tsv")).content().contains("\tNA\tNA\t");
  }

  @Test
  void readsAHistogramFromANamedPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder("cp", TrioSpectrum.write(folder).toString(), pipe.toString()).start();
    try {
      assertThat(MerqRun.ok("profile", pipe, "-k", 21, "-o", folder.resolve("out")).out())
          .contains("ok. ");
    } finally {
      writer.destroy();
    }
  }

  @Test
  void aHistogramThatDoesNotStateItsKNeedsIt() throws IOException {
    MerqRun run = MerqRun.of("profile", TrioSpectrum.write(folder), "-o", folder.resolve("out"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("does not state its k", "-k");
  }

  @Test
  void refusesAKThatTheHistogramContradicts() throws IOException {
    Path histogram = Files.writeString(folder.resolve("h"), "#Kmer size: 17\n1 5\n");

    MerqRun run = MerqRun.of("profile", histogram, "-k", 21, "-o", folder.resolve("out"));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("k = 17, not 21");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "-p, 7",
    "--topology, 1",
    "--coverage, 0",
    "--max-multiplicity, 0",
    "--gce-model, basic"
  })
  void aValueOutOfRangeIsWrongUsage(String option, String value) {
    assertThat(MerqRun.of("profile", "any.hist", option, value, "-o", folder).code()).isEqualTo(2);
  }

  private static JsonObject json(Path out) throws IOException {
    return JsonParser.parseString(Files.readString(out.resolve("profile.json"))).getAsJsonObject();
  }
}
