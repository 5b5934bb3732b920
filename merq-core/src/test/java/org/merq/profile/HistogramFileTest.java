package org.merq.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.InputException;

class HistogramFileTest {
  private static final String ROWS = "1:1234567 2:12000 3:45 1500:2";
  private static final String PLAIN = "1\t1234567\n2\t12000\n3\t45\n1500\t2\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "0 0\n1 1234567\n2 12000\n3 45\n4 0\n1500 2",
        "\n  1   1234567 \r\n\r\n2 12000\r3 45\t\n1500 2\n\n# the end\n",
        "21-mer counts, run 7\n2024 survey\n\nmultiplicity,count\n1,1234567\n2,12000\n3,45\n1500,2\n,\n",
        "sep=;\nx;y;\n1;1.234.567;\n2;12000;\n3;45;\n1500;2;\n",
        "\"x\",\"y\"\n\"1\",\"1,234,567\"\n\"2\",\"12 000\"\n\"3\",\"45\"\n\"1500\",\"2\"\n",
        "1 1,234,567\n2 12000\n3 45\n1500 2\n",
        "1\t1\u00a0234\u00a0567\n2\t12 000\n3\t45\n1'500\t2\n",
        ",1,1234567.000\n,2.0,1.2E+04\n,3,45.0000\n,1.5e3,2.00\n",
        "1;1234567,00\n2;12000,00\n3;45,00\n1500;2,00\n",
        "F1\t99\nF0\t9\n1500 2 0.1\n3 45 0.2\n2 12000 0.3\n1 1234567 1.0\n"
      })
  void readsTheFormsOfCountersAndSpreadsheets(String text) {
    HistogramFile file = read(text);

    assertThat(file.histogram()).hasToString(ROWS);
    assertThat(file.capped()).isFalse();
    assertThat(file.k()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void readsEveryEncodingCompressed(Charset charset, boolean mark, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("no ending");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(((mark ? "\uFEFF" : "") + "Fréquence des k-mers\n" + PLAIN).getBytes(charset));
    }

    assertThat(HistogramFile.read(file, InputStream.nullInputStream()).histogram())
        .hasToString(ROWS);
  }

  @Test
  void refusesUtf16WithoutAMark() {
    assertThat(HistogramFile.isStart(PLAIN.getBytes(StandardCharsets.UTF_16LE))).isTrue();
    assertThatThrownBy(() -> read(PLAIN.getBytes(StandardCharsets.UTF_16LE)))
        .hasMessage("cannot read h: it is UTF-16 without a byte-order mark; save it as UTF-8");
  }

  @Test
  void keepsTheTotalOfKmerfreqsLastRow() {
    HistogramFile file =
        read(
            """
            #Kmer size: 17
            #Kmer_Frequency\tKmer_Species_Number\tRatio\tSum\tKmer_Individual_Number\tRatio\tSum
            1\t90\t0.9\t0.9\t90\t0.1\t0.1
            65535\t10\t0.1\t1\t2000000\t0.9\t1
            """);

    assertThat(file.k()).hasValue(17);
    assertThat(file.histogram()).hasToString("1:90 200000:10");
    assertThat(file.capped()).isFalse();
  }

  @Test
  void readsHistexAndItsCatchAll() {
    HistogramFile file =
        read(
            "Histogram of unique 40-mers of reads\nInput: 1,071 unique 40-mers\n  Freq:  Count  Cum. %\n >=  3:  21  2.0%\n  2:  50  6.6%\n  1:  1000  100.0%\n");

    assertThat(file.k()).hasValue(40);
    assertThat(file.histogram()).hasToString("1:1000 2:50 3:21");
    assertThat(file.capped()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          '#Depth\tRaw_Count\tUnique_Kmers|1\t90\t90|2\t15\t8|3\t12\t4' ~ 0
          '#Depth\tUnique_Kmers|1\t90|2\t8|3\t4'                        ~ 0
          '#Depth\tCount\tlogScale|1\t90\t9.5|2\t8\t1.6|3\t4\t1.2'      ~ 0
          '# XLabel:K27 multiplicity|# YLabel:Number of distinct K27 mers|###|1 90|2 8|3 4' ~ 27
          '# Title:31-mer spectra for: 17|# XLabel:31-mer frequency|###|1 90|2 8|3 4'       ~ 31
          'k\tf\tn|25\t1\t90|25\t2\t8|25\t3\t4'                          ~ 25
          'Histogram of unique 40-mers of r| 3: 4 1%| 2: 8 9%| <=  1: 90 100%' ~ 40
          'Number of 21-mers that are:|  unique  90  (exactly one instance)|  distinct 102  (...)|frequency  kmers distinct total (1e-6)|--- --- --- --- ---|1 90 0.88 0.76 8.4|2 8 0.96 0.89 16.9|3 4 1.0 1.0 25.4' ~ 21
          """)
  void readsTheColumnsAndTheKThatAHeaderNames(String lines, int k) {
    HistogramFile file = read(lines.replace('|', '\n'));

    assertThat(file.histogram()).hasToString("1:90 2:8 3:4");
    assertThat(file.k().orElse(0)).isEqualTo(k);
  }

  @Test
  void refusesRowsOfOccurrencesOrOfSeveralMultiplicities() {
    assertThatThrownBy(() -> read(rows(x -> 2 * x - 2 + " " + 9973 / x)))
        .hasMessageContaining("each row sums 2 multiplicities");
    assertThatThrownBy(() -> read(rows(x -> x + " " + 9973 / x / x * x)))
        .hasMessageContaining("counts occurrences");
    assertThatThrownBy(
            () -> read(rows(x -> x + " " + (9973 / x / x * x + x / 3) + " " + 9973 / x / x)))
        .hasMessageContaining("counts occurrences");
    assertThat(read(rows(x -> x + " " + 9973 / x + " " + 9973 / x * x)).histogram().rows())
        .isEqualTo(20);
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.rangeClosed(1, 20).mapToObj(row).collect(Collectors.joining("\n"));
  }

  @Test
  void readsFastKAndRefusesItCut() {
    ByteBuffer bytes = ByteBuffer.allocate(28 + 8 * 32767).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(40).putInt(1).putInt(32767).putLong(7).putLong(150_000).putLong(7).putLong(5);
    bytes.putLong(bytes.capacity() - 8, 3);

    HistogramFile file = read(bytes.array());

    assertThat(file.k()).hasValue(40);
    assertThat(file.histogram()).hasToString("1:7 2:5 50000:3");
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.array(), 999)))
        .hasMessageContaining("h, byte 999");
  }

  @ParameterizedTest
  @CsvSource({
    "254 9|255 9, true",
    "9000 1|10001 5, true",
    "76 9|77 900, true",
    "76 9|77 11, false",
    "76 1|812 42, false"
  })
  void noticesACap(String lastRows, boolean capped) {
    assertThat(read("1 500\n" + lastRows.replace('|', '\n')).capped()).isEqualTo(capped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          title only             ~ line 1: the histogram holds no k-mers
          1 9x|2 5               ~ line 1: '9x' is not a count
          about 1,9|2,5          ~ line 2: the row above
          1 NA 0.9|2 5 1.0       ~ line 2: the row above
          NA 9|2 5               ~ line 2: the row above
          1 9|2 -5               ~ line 2: '-5' is not a count
          1 9|2 0.25             ~ line 2: '0.25' is not a count
          1 9|2 5|3              ~ line 3: the rows above have 2 columns
          1 9|2 5|1 9            ~ line 3: multiplicity 1 is repeated or out of order
          1;9.000|2;5            ~ line 1: '9.000' may be a decimal
          1 1.234.567|2 12.000   ~ line 2: '12.000' may be a decimal
          1 9|1,250 5            ~ line 2: '1,250' may be a decimal
          1,1,234,567|2,12,000   ~ line 2: the rows above have 4 columns
          0,1,90|1,2,7|2,3,8     ~ seems to hold row numbers
          9999999999 9999999999  ~ line 1: the rows add up to more than 10^18
          k f n|21 1 9|31 1 8    ~ line 3: the rows are not all of one k
          k f n|1 9              ~ line 2: the header has 3 columns
          1 9|#N/A 5|3 4         ~ is not a count
          1 9|2 5|#REF! 4        ~ is not a count
          >chr1|ACGT             ~ not a histogram
          """)
  void refusesWhatItMightMisread(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesInputPastItsLimits() {
    assertThatThrownBy(() -> read("1".repeat(TextHistogram.MAX_LINE_CHARS + 1)))
        .hasMessageContaining("longer than");
    assertThatThrownBy(() -> read("ACGT\t1\n".repeat(TextHistogram.MAX_TITLE_LINES + 1)))
        .hasMessageContaining("no row of numbers");
    HistogramRows rows = new HistogramRows(problem -> new InputException("h", problem, ""));
    IntStream.range(0, HistogramRows.MAX_ROWS).forEach(row -> rows.add(1, 1));
    assertThatThrownBy(() -> rows.add(1, 1)).hasMessageContaining("the limit");
  }

  private static HistogramFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static HistogramFile read(byte[] bytes) {
    return HistogramFile.read(new ByteArrayInputStream(bytes), "h");
  }
}
