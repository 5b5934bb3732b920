package org.merq.db.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpSourceTest {
  @TempDir Path folder;

  private Path dump(String text) throws IOException {
    return Files.writeString(folder.resolve("dump.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AACGT\t100000\nCCCCA\t7\n",
        "Counts at k=5\nAACGT 100000\nCCCCA 7\n",
        "CCCCA 7\r\n\r\nAACGT 100000  ",
        "\ufeffaacgt,100000\rccccA,7\r",
        "A table of k-mers\n# made by hand\nkmer;count\nAACGT;100000;;\n;;\n# end\nCCCCA;7;;\n",
        "\"\",\"kmer\",\"n\"\n\"1\",\"AACGT\",1e+05\n\"2\",\"CCCCA\",7.0\n",
        "Opening 5-mer table with 2 entries\n     0: aacgt = 100000\n     1: cccca = 7\n",
        ">100000\nAACGT\n>7\r\nCCCCA",
        "ACGTT\t99999\nTGGGG\t7\nAACGT\t1\nAAAAA\t0\n",
      })
  void readsEveryOrdinaryForm(String text) throws IOException {
    assertThat(Imports.of(dump(text)).counts()).isEqualTo(Map.of("AACGT", 100_000L, "CCCCA", 7L));
  }

  @Test
  void readsCompressedUtf16AndCountsPastFourBillion() throws IOException {
    Path file = folder.resolve("dump");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          "ACC\t4294967297\r\nGGT\t1000000000000000000\r\n".getBytes(StandardCharsets.UTF_16));
    }

    assertThat(Imports.of(file).counts()).isEqualTo(Map.of("ACC", 1_000_000_004_294_967_297L));
  }

  @Test
  void aListWithoutCountsCountsEachLineOnce() throws IOException {
    assertThat(Imports.of(dump("AACGT\nACGTT\nCCCCA\n")).counts())
        .isEqualTo(Map.of("AACGT", 2L, "CCCCA", 1L));
  }

  @ParameterizedTest
  @CsvSource({"21, false, LF", "33, true, CRLF", "64, false, CRLF", "32, true, CR"})
  void longDumpsAreCutIntoChunksWithoutLosingRecordsOrLines(int k, boolean fasta, String ending)
      throws IOException {
    SortedMap<String, Long> counts = Imports.randomCounts(k, 15_000);
    String end = ending.replace("CR", "\r").replace("LF", "\n");
    StringBuilder text = new StringBuilder();
    counts.forEach(
        (kmer, n) -> text.append(fasta ? ">" + n + end + kmer : kmer + "\t" + n).append(end));

    assertThat(Imports.of(dump(text.toString())).counts()).isEqualTo(counts);
    Imports.assertRefused(dump(text + "oops"), "line " + (15_000 * (fasta ? 2 : 1) + 1) + ":");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AACGT 5/AACG 5 | line 2: 'AACG' is not 5 letters",
        "AACGT 5/AACGTA 5 | line 2: 'AACGTA' is not 5 letters",
        "AACGTXACGT 5/AACGTAACGT 5 | line 1: 'AACGTXACGT' is not 10 letters",
        "kmer,n/**AACGT**,5/CCCCA,7 | line 2: '**AACGT**' is not 5 letters",
        "AACGT 5/CCCCA | line 2: the count is missing",
        "AACGT 1,234 | line 1: there is an extra field '234'",
        "AACGT 1.000 | the count '1.000'",
        "AACGT 12.345 | the count '12.345'",
        "ANT 5/ACG 5 | line 1: 'ANT' is not 3 letters",
        "AACGT 2.5 | the count '2.5'",
        "AACGT -1 | the count '-1'",
        "AACGT 9223372036854775808 | below 2^63",
        "AACGT 9223372036854775807/CCCCA 1 | add up to 2^63",
        "7 AACGT | the count is missing",
        ">5/AACGT/>6 | not followed by a line with its k-mer",
        ">chr1/AACGT | merq count",
        "/ | it is empty",
      })
  void refusesWhatIsNotClearlyADump(String lines, String message) throws IOException {
    Imports.assertRefused(dump(lines.replace('/', '\n')), "dump.txt", message);
  }

  @Test
  void aHistogramWithAMissingValueIsNotTakenForADump() throws IOException {
    assertThat(ForeignFormat.of(dump("NaN\t90\n2\t8\n"))).isEmpty();
  }

  @Test
  void utf16WithoutAMarkIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("dump"), "AACGT\t5\n", StandardCharsets.UTF_16LE);
    assertThatThrownBy(() -> Imports.of(file))
        .hasMessageEndingWith("it is UTF-16 without a byte-order mark; save it as UTF-8");
  }

  @Test
  void sequencesWithNumbersForNamesAreNotTakenForADump() throws IOException {
    assertThat(ForeignFormat.of(dump(">1\nAACGT\n>2\nCCCCA\n"))).isEmpty();
    assertThat(ForeignFormat.of(dump("@1\nAACGT\n+\nAAAAA\n"))).isEmpty();
    assertThat(ForeignFormat.of(dump(">1\nAACGT\n>1\nCCCCA\n"))).hasValue(ForeignFormat.DUMP);
  }
}
