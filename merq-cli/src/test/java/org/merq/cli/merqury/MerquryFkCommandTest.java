package org.merq.cli.merqury;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

/**
 * The resources in {@code merquryfk/} are what MerquryFK of 2025-06-06 wrote for {@link
 * SharedTrio}, from tables of {@code FastK -k21 -t1} and {@code HAPmaker}.
 */
class MerquryFkCommandTest {
  @TempDir static Path trio;
  private static MerqRun run;

  @TempDir Path folder;

  @BeforeAll
  static void evaluateTheTrio() throws IOException {
    for (String parent : List.of("mother", "father")) {
      // From meryl's folder, the table learns that the rare k-mers are missing, which is no fault
      // here.
      Path meryl = trio.resolve(parent + ".meryl");
      MerqRun.ok(
          "export",
          TrioDatabases.hapmers(parent + ".hapmer.kdb"),
          "--format",
          "meryl",
          "-o",
          meryl);
      MerqRun.ok("export", meryl, "--format", "fastk", "-o", trio.resolve(parent + ".hap"));
    }
    run =
        MerqRun.ok(
            "merquryfk",
            "-vkl",
            "-T2",
            "-P" + trio,
            "-w3",
            "-h2.5",
            "-x2.1",
            "-Y90000",
            TrioDatabases.of("child"),
            trio.resolve("mother"),
            trio.resolve("father.hap.ktab"),
            SharedTrio.file("hap1.fa"),
            SharedTrio.file("hap2"),
            trio.resolve("out"));
  }

  private static List<String> recorded(String ending) throws IOException {
    return Resources.readLines(
        Resources.getResource("org/merq/cli/merquryfk/out." + ending), UTF_8);
  }

  private static List<String> written(String ending) throws IOException {
    return Files.readAllLines(trio.resolve("out." + ending));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qv",
        "hap1.qv",
        "hap2.qv",
        "hap1_only.bed",
        "hap2_only.bed",
        "hap1.phased_block.stats",
        "hap2.phased_block.stats"
      })
  void equalsMerquryFks(String ending) throws IOException {
    assertThat(written(ending)).isEqualTo(recorded(ending));
  }

  /** The hap-mers' rows hold the numbers that Merqury gave for this trio. */
  @Test
  void completenessEqualsMerquryFksButIsOfTheHapmers() throws IOException {
    assertThat(written("completeness.stats"))
        .containsExactlyElementsOf(
            Stream.concat(
                    recorded("completeness.stats").stream().limit(4),
                    Stream.of(
                        "hap1\tmother\t44967\t50464\t89.11",
                        "hap1\tfather\t4272\t49717\t8.59",
                        "hap2\tmother\t4286\t50464\t8.49",
                        "hap2\tfather\t44695\t49717\t89.90"))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hap1.phased_block.bed", "hap2.phased_block.bed"})
  void theBlocksHaveMerquryFksPlacesAndParents(String ending) throws IOException {
    assertThat(written(ending).get(0)).isEqualTo(recorded(ending).get(0));
    assertThat(places(written(ending))).isEqualTo(places(recorded(ending)));
    assertThat(written(ending).get(1)).startsWith(ending.substring(0, 4) + "_chr1\t");
  }

  private static List<String> places(List<String> rows) {
    return rows.stream()
        .map(row -> row.replaceFirst("[^\t]*(\t[^\t]*\t[^\t]*\t[a-z]*).*", "$1"))
        .toList();
  }

  /** Its seventh histogram is not compared: merq does not tell more than four copies apart. */
  @Test
  void thePlotDataEqualsMerquryFks() throws IOException {
    byte[] kept = Files.readAllBytes(trio.resolve("out.hap1.spectra-cn.cni"));

    assertThat(Hashing.sha256().hashBytes(kept, 0, kept.length / 7 * 6))
        .hasToString("33519403d5f0938510f186b7a1b8925b44d1a38283bfeee7fc141c7adc99bbfb");
    assertThat(trio.resolve("out.spectra-asm.asmi")).isNotEmptyFile();
    assertThat(written("hapmers.blob.hpi").get(0))
        .isEqualTo("Assembly\tContig\tmother\tfather\tSize");
  }

  @Test
  void drawsWhatTheFlagsAskForAndDoesNotWarn() throws IOException {
    Stream<String> ofEach =
        Stream.of(
                "spectra-cn.ln",
                "mother.spectra-cn.ln",
                "father.spectra-cn.ln",
                "phased_block.blob",
                "block.N",
                "continuity.N")
            .flatMap(plot -> Stream.of("hap1." + plot, "hap2." + plot));
    assertThat(trio.toFile().list((unused, name) -> name.endsWith(".png")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(ofEach, Stream.of("spectra-cn.ln", "spectra-asm.ln", "hapmers.blob"))
                .map(plot -> "out." + plot + ".png")
                .toList());
    assertThat(ImageIO.read(trio.resolve("out.spectra-asm.ln.png").toFile()).getHeight())
        .isEqualTo(500);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void oneFlawlessAssemblyHasAnInfiniteQvAndNoRowForBoth() throws IOException {
    Path assembly =
        Files.writeString(
            folder.resolve("a.fa"),
            NaiveKmers.fasta(List.of(NaiveKmers.randomBases(new Random(1), 500))));
    MerqRun.ok("export", assembly, "--format", "fastk", "-o", folder.resolve("reads"));
    MerqRun.ok("merquryfk", "-pdf", "-zs", folder.resolve("reads"), assembly, folder.resolve("x"));

    assertThat(Files.readAllLines(folder.resolve("x.qv")))
        .endsWith("a\t0\t480\t0.0000\tinf")
        .hasSize(2);
    assertThat(folder.toFile().list((unused, name) -> name.startsWith("x.")))
        .containsOnly(
            "x.qv",
            "x.a.qv",
            "x.a_only.bed",
            "x.completeness.stats",
            "x.a.spectra-cn.st.pdf",
            "x.spectra-asm.st.pdf");
  }
}
