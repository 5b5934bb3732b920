package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.NaiveKmers;

/** What commands make of arguments that are of an unexpected kind. */
class ArgumentsTest {
  @TempDir Path folder;
  private Path fasta;

  @BeforeEach
  void writeSequence() throws IOException {
    fasta = folder.resolve("a.fa");
    Files.writeString(
        fasta, NaiveKmers.fasta(List.of(NaiveKmers.randomBases(new Random(1), 100_000))));
  }

  @Test
  void textNamedGzIsCompressedToTheSameBytesOnAnyThreads() throws IOException {
    Path one = folder.resolve("one.txt.gz");
    Path two = folder.resolve("two.txt.GZ");
    MerqRun.ok("dump", fasta, "-o", one, "-t", 1);
    MerqRun.ok("dump", fasta, "-o", two, "-t", 2);

    String plain = MerqRun.ok("dump", fasta).out();
    assertThat(Results.text(one).equals(plain)).isTrue();
    assertThat(MerqRun.ok("dump", one).out().equals(plain)).isTrue();
    assertThat(two).hasSameBinaryContentAs(one);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.fq.zst", "x.bam", "x.bw"})
  void anEndingThatMerqCannotWriteIsRefused(String name) {
    Path output = folder.resolve(name);
    assertRefused(MerqRun.of("lookup", fasta, fasta, "-o", output), 2, "plain text or .gz");
    assertRefused(
        MerqRun.of("lookup", fasta, fasta, "--include", "--output2", output),
        2,
        "plain text or .gz");
    assertThat(output).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hist", "dump", "count"})
  void theCramReferenceIsNotReplaced(String command) throws IOException {
    Path reference = Files.copy(fasta, folder.resolve("reference.fa"));
    assertRefused(
        MerqRun.of(command, fasta, "--reference", reference, "-o", reference),
        2,
        "both an input and an output");
    assertThat(reference).hasSameBinaryContentAs(fasta);
  }

  @Test
  void aResultFolderCannotGoToStandardOutput() {
    assertRefused(MerqRun.of("gc", fasta, "-o", "-"), 2, "name a folder");
    assertThat(Path.of("-")).doesNotExist();
  }

  @Test
  void aDumpIsProfiledAsADatabase() throws IOException {
    Path dump = folder.resolve("dump.txt");
    MerqRun.ok("dump", fasta, "-k", 25, "-o", dump);

    assertRefused(MerqRun.of("profile", dump, "-o", folder), 1, "no peak");
    assertThat(folder.resolve("profile.json")).content().contains("\"k\": 25");
  }

  @Test
  void aDatabaseInPlaceOfSequencesIsNamedAsOne() throws IOException {
    Path meryl = Files.createDirectory(folder.resolve("reads.meryl"));
    Files.createFile(meryl.resolve("merylIndex"));
    assertRefused(MerqRun.of("lookup", fasta, meryl), 1, "this is a database");
    assertRefused(MerqRun.of("screen", fasta, "--reads", meryl), 1, "this is a database");

    Path database = folder.resolve("a.kdb");
    MerqRun.ok("count", fasta, "-o", database);
    Path list = Files.writeString(folder.resolve("list"), database + "\n");
    assertRefused(MerqRun.of("hist", "@" + list), 1, "this is a merq database");
  }

  @Test
  void aHistogramOrAPipedDumpIsNamedAsOne() {
    assertRefused(
        MerqRun.withInput("1\t90\n2\t7\n".getBytes(UTF_8), "hist", "-"), 1, "this is a histogram");
    assertRefused(MerqRun.withInput("ACGTA\t9\n".getBytes(UTF_8), "hist", "-"), 1, "'merq import'");
  }

  @Test
  void aListOfAssembliesIsRefusedBeforeTheReadsAreCounted() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), fasta + "\n");

    MerqRun run = MerqRun.of("eval", fasta, "@" + list, "-o", folder.resolve("out"));

    assertRefused(run, 1, "name each assembly");
    assertThat(run.err()).hasLineCount(1);
  }

  private static void assertRefused(MerqRun run, int code, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.code()).isEqualTo(code);
  }
}
