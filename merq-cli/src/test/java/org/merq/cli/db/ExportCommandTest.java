package org.merq.cli.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class ExportCommandTest {
  @TempDir Path folder;

  private final List<String> bases = List.of(NaiveKmers.randomBases(new Random(1), 2000));
  private Path reads;

  @BeforeEach
  void writeReads() throws IOException {
    reads = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(bases));
  }

  private MerqRun export(Path source, String format, String output) {
    return MerqRun.of("export", source, "--format", format, "-o", folder.resolve(output));
  }

  @ParameterizedTest
  @CsvSource({
    "meryl,x.meryl,x.meryl",
    "fastk,x,x.ktab",
    "fastk,new/x.ktab,new/x.ktab",
    "yak,x.yak,x.yak"
  })
  void aSecondExportReplacesTheFirstButNeverItsOwnInput(
      String format, String output, String written) {
    Path result = folder.resolve(written);
    MerqRun.ok("export", reads, "-k", 15, "--format", format, "-o", folder.resolve(output));
    assertThat(export(reads, format, output).code()).isZero();
    assertThat(export(result, format, output).err()).contains("both an input and an output");

    assertThat(MerqRun.ok("dump", result).out())
        .isEqualTo(NaiveKmers.dump(NaiveKmers.count(bases, 21)));
  }

  @Test
  void otherFilesAreLeftAlone() throws IOException {
    Path text = Files.writeString(folder.resolve("x.hist"), "1\t5\n");

    assertThat(export(reads, "fastk", "x").err()).contains("x.hist", "merq did not write it");
    assertThat(export(reads, "meryl", ".").err()).contains("other files than meryl's");
    assertThat(text).hasContent("1\t5");
    assertThat(folder.toFile().list()).containsOnly("reads.fa", "x.hist");
  }

  @Test
  void aLengthThatYakCannotHoldIsRefusedBeforeCounting() {
    MerqRun run =
        MerqRun.of("export", reads, "-k", 40, "--format", "yak", "-o", folder.resolve("x.yak"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("k=31, not k=40").doesNotContain("Counting");
  }

  @ParameterizedTest
  @CsvSource({"meryl,mother.only.meryl", "fastk,mother.hap.ktab", "yak,mother.only.yak"})
  void hapmersWithoutAChildHaveTheirPeersNames(String format, String name) throws IOException {
    Path mother =
        Files.writeString(
            folder.resolve("mother.fa"), ">m\nGATTACAGGCTTAACCGTAGCATG\n".repeat(3), UTF_8);
    Path out = folder.resolve("out");
    MerqRun.ok("hapmers", mother, reads, "--format", format, "-o", out, "--parents-assembled");

    assertThat(MerqRun.ok("dump", out.resolve(name)).out())
        .hasLineCount(4)
        .isEqualTo(MerqRun.ok("dump", out.resolve("mother.hapmer.kdb")).out());
  }

  /** FastK's part files hold the same records, each after a header of 12 bytes. */
  @ParameterizedTest
  @ValueSource(ints = {21, 40})
  void aRecordedFastkTableIsWrittenAgainByteForByte(int k) throws Exception {
    Programs.run(folder, "tar", "-xf", OptIn.reference("foreign-databases/databases.tar.xz"));
    assertThat(export(folder.resolve("k" + k + ".kmc_pre"), "fastk", "x").code()).isZero();

    assertThat(records("x")).isNotEmpty().isEqualTo(records("k" + k));
  }

  private byte[] records(String table) throws IOException {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    for (int part = 1; Files.exists(folder.resolve("." + table + ".ktab." + part)); part++) {
      byte[] bytes = Files.readAllBytes(folder.resolve("." + table + ".ktab." + part));
      records.write(bytes, 12, bytes.length - 12);
    }
    return records.toByteArray();
  }
}
