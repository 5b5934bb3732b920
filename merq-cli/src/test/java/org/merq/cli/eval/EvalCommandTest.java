package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

class EvalCommandTest {
  @TempDir Path folder;

  private Path fasta(String name, String... sequences) throws IOException {
    return Files.writeString(folder.resolve(name), NaiveKmers.fasta(List.of(sequences)));
  }

  @Test
  void aPlantedErrorIsCountedAndPlacedWithAndWithoutCompression() throws IOException {
    String before = "AAACCGTTTTGACCATGGGCATTACGGATCCAGTTTCAGGCTAAT";
    String after = "TGGCCCATAAGCTTCGAAAATCGGTCACCCTGAGGATTTGCAAC";
    Path reads =
        fasta("reads.fa", Collections.nCopies(20, before + "C" + after).toArray(String[]::new));
    Path assembly = fasta("asm.fa", before + "G" + after);
    Path out = folder.resolve("out");
    MerqRun.ok("eval", "-k", 11, "--reads", reads, assembly, "-o", out);
    assertThat(Results.assembly(out, 0).get("qv").getAsDouble())
        .isCloseTo(-10 * Math.log10(1 - Math.pow(1 - 11 / 80.0, 1 / 11.0)), within(1e-9));
    assertThat(out.resolve("tracks/asm.asm-only.bed")).hasContent("s0\t35\t56\n");
    MerqRun run = MerqRun.ok("eval", "-k", 11, "--compress", "--reads", reads, assembly, "-o", out);
    assertThat(run.err()).contains("compressed");
    assertThat(Results.assembly(out, 0).get("assembly_only_kmers").getAsInt()).isEqualTo(11);
    // Ten runs of one base lie on either side of the error.
    assertThat(out.resolve("tracks/asm.asm-only.bed")).hasContent("s0\t31\t61\n");
  }

  @Test
  void aPerfectAssemblyHasNoQvButALowerBound() throws IOException {
    String genome = NaiveKmers.randomBases(new Random(1), 2000);
    MerqRun.ok(
        "eval",
        fasta("reads.fa", Collections.nCopies(20, genome).toArray(String[]::new)),
        fasta("asm.fa", genome),
        "-o",
        folder);
    assertThat(Results.assembly(folder, 0).get("qv").isJsonNull()).isTrue();
    assertThat(Results.assembly(folder, 0).get("qv_lower_bound").getAsDouble())
        .isBetween(10.0, 60.0);
    assertThat(Results.summary(folder).has("combined")).isFalse();
  }

  @Test
  void tablesAndTracksDoNotDependOnThreadsOrMemory() throws IOException {
    List<Path> outs = List.of(folder.resolve("a"), folder.resolve("b"));
    for (int run = 0; run < 2; run++) {
      MerqRun.ok(
          "eval",
          TrioDatabases.of("child"),
          SharedTrio.file("hap1.fa"),
          SharedTrio.file("hap2.fa"),
          "-o",
          outs.get(run),
          "-t",
          run == 0 ? 1 : 5,
          "-m",
          run == 0 ? "256M" : "2G");
    }
    try (Stream<Path> files = Files.walk(outs.get(0))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> !file.endsWith(".merq-eval.files"))
                  .toList())
          .hasSizeGreaterThan(30)
          .allSatisfy(
              file ->
                  assertThat(
                          withoutCommand(outs.get(0), file)
                              .equals(
                                  withoutCommand(
                                      outs.get(1),
                                      outs.get(1).resolve(outs.get(0).relativize(file)))))
                      .as("%s", file)
                      .isTrue());
    }
  }

  private static String withoutCommand(Path results, Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1)
        .replace(Results.summary(results).get("command").getAsString(), "");
  }

  @Test
  void aSecondRunReplacesItsOwnFilesAndNoOthers() throws IOException {
    Path reads = fasta("reads.fa", NaiveKmers.randomBases(new Random(1), 500));
    Path out = folder.resolve("out");
    MerqRun.ok("eval", reads, reads, "--label", "first <&> one", "-o", out);
    assertThat(Files.readString(out.resolve("first <&> one.igv.xml")))
        .contains("first &lt;&amp;&gt; one.asm-only.bed");
    Path mine = Files.writeString(out.resolve("tracks/mine.bed"), "kept");
    MerqRun.ok("eval", reads, reads, "--label", "second", "-o", out);
    assertThat(out.resolve("tracks").toFile().list())
        .noneMatch(name -> name.startsWith("first"))
        .contains("second.asm-only.bed");
    assertThat(mine).hasContent("kept");
  }

  @Test
  void aCompressedAssemblyIsCopiedForIgv() throws IOException {
    String bases = "AAAC" + NaiveKmers.randomBases(new Random(1), 96) + "nnNNtt";
    Path packed = folder.resolve("asm.fa.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(NaiveKmers.fasta(List.of(bases)).getBytes(UTF_8));
    }
    MerqRun.ok("eval", "--compress", fasta("reads.fa", bases), packed, "-o", folder);
    assertThat(folder.resolve("tracks/asm.fa"))
        .hasContent(">s0\n" + bases.substring(0, 80) + "\n" + bases.substring(80) + "\n");
    assertThat(Files.readString(folder.resolve("asm.igv.xml")))
        .contains("genome=\"tracks/asm.fa\"");
  }

  @ParameterizedTest
  @CsvSource({
    "'>a x\nACGTACGT\n>a y\nACGTACGT', two sequences are named 'a'",
    "'>a\nNNNNNNNN', no sequence has 5 bases",
    "'>\nACGTACGT', no name"
  })
  void anUnusableAssemblyIsNamedAndLeavesNothing(String content, String cause) throws IOException {
    Path assembly = Files.writeString(folder.resolve("bad.fa"), content);
    MerqRun run =
        MerqRun.of(
            "eval", "-k", 5, fasta("reads.fa", "ACGTACGTT"), assembly, "-o", folder.resolve("out"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("bad.fa", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
