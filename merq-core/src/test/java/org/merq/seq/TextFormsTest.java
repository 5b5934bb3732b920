package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.NaiveKmers;

class TextFormsTest {
  private static final List<String> READS =
      List.of("ACGTTGCAAGGCTA", "", "acgtNNRYacgtagg", "GATTA-CAGATT.ACA*", "", "TTGACCAGT");

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        Named.of("clean", text -> text),
        Named.of("CRLF", text -> text.replace("\n", "\r\n")),
        Named.of("CR", text -> text.replace("\n", "\r")),
        Named.of("CR CR LF", text -> text.replace("\n", "\r\r\n")),
        Named.of("byte-order mark", text -> "\ufeff" + text),
        Named.of("joined files with marks", text -> text.replaceAll("([>@]s)", "\ufeff$1")),
        Named.of("blank lines", text -> "\n \n" + text.replace("\n", "\n\n")),
        Named.of("trailing blanks", text -> text.replace("\n", " \t\n")),
        Named.of("indented", text -> text.replace("\n", "\n  ")),
        Named.of("no final newline", String::stripTrailing),
        Named.of("DOS end of file", text -> text + "\032"),
        Named.of("blank before the name", text -> text.replaceAll("([>@])s", "$1 s")),
        Named.of("wrapped", text -> text.replaceAll("([^\\s\\d]{5})", "$1\n")),
        Named.of("in groups", text -> text.replaceAll("([^\\s\\d]{5})", "$1 ")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheCleanResult(UnaryOperator<String> form) {
    for (String clean : List.of(NaiveKmers.fasta(READS), Inputs.fastq(READS))) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        String mark = charset.equals("UTF-8") ? "" : "\ufeff";
        byte[] bytes = (mark + form.apply(clean)).getBytes(Charset.forName(charset));
        Inputs.assertHolds(() -> Inputs.piped(Inputs.trickle(bytes)), READS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkIsRefusedWithTheRemedy(String charset, @TempDir Path folder)
      throws IOException {
    for (String text : List.of(">a\nACGT\n", "\n@a\nA\n+\nI\n", "@HD\tVN:1.6\n")) {
      Path file = Files.write(folder.resolve("lane"), text.getBytes(Charset.forName(charset)));
      Inputs.assertRefused(
          () -> SequenceInput.of(file), "UTF-16 without a byte-order mark", "save it as UTF-8");
      assertThat(SequenceInput.of(folder).expanded().files()).containsExactly(file);
    }
  }

  @Test
  void namesKeepTheirAccentsAndCommentsAreSkipped() {
    String text = ";old style\n>größe 1\nAC\n;note\nGT\n>\nTT\n";
    for (String charset : List.of("UTF-8", "UTF-16", "ISO-8859-1")) {
      assertThat(Inputs.read(Inputs.piped(text.getBytes(Charset.forName(charset)))))
          .containsExactly("größe=ACGT", "=TT");
    }
  }

  @Test
  void placesAreTheLinesOfHeaders() {
    byte[] text = ("\n>a\r\n" + "ACGT\r\n".repeat(100_000) + ">b\r\nAC").getBytes(UTF_8);
    try (SequenceReader reader = SequenceReader.open(Path.of("-"), Inputs.piped(text))) {
      List<String> places = new ArrayList<>();
      while (reader.next()) {
        places.add(reader.name() + " " + reader.place());
      }
      assertThat(places).containsExactly("a line 2", "b line 100003");
      assertThat(reader.format()).isEqualTo(SequenceFormat.FASTA);
    }
  }

  static Stream<Arguments> faults() {
    String good = "@r\nACGT\n+\nIIII\n";
    return Stream.of(
        arguments("", ": the file is empty"),
        arguments("\ufeff \r\n", ": the file is empty"),
        arguments(
            ">p\nMKVA\nMKLV\n",
            "line 3: found 'L' in a sequence, which is no nucleotide code, so this looks like protein"),
        arguments("\n<!DOCTYPE html>\n<title>404</title>", "HTML"),
        arguments("\177ELF\2\1\1\0", "binary data"),
        arguments("PK\3\4", "zip"),
        arguments("ACGTACGT\n", "without a header"),
        arguments("1\t500\n2\t30\n", "a histogram"),
        arguments("some notes\n", "not a sequence file"),
        arguments(">a\nACGT>b\nACGT\n", "line 2: found '>' in a sequence; put a line break"),
        arguments(">a\n1 acgt\n", "line 2: found '1'"),
        arguments(">a\nAC\0\0\0GT\n", "line 2: found a zero byte"),
        arguments(">a\nACGT\n" + good, "line 3: expected a header that starts with '>'"),
        arguments(good + ">a\nACGT\n", "separate files"),
        arguments(good + "@r", "line 5: the file is cut short"),
        arguments(good + "@r\nACGT\n", "line 5: the file is cut short"),
        arguments(good + "@r\nACGT\n+\nIII", "line 5: the file is cut short"),
        arguments(good + "@r\nACGT\n+\nIII\n" + good, "line 5: the qualities"),
        arguments(good + "@r\nACGT\n+\nIIIII\n", "line 5: the qualities"),
        arguments("@r\nACGT\n" + good, "line 1: this record has no '+' line"),
        arguments(good + "IIII\n" + good, "line 5: expected a header"),
        arguments(good.repeat(50_000) + "@r\nAC!T\n+\nIIII\n", "line 200002: found '!'"),
        arguments(">" + "n".repeat(FastxParser.MAX_NAME_BYTES + 1), "line 1: the name is longer"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultsNameTheFileThePlaceAndTheCause(String text, String message) {
    Inputs.assertRefused(() -> Inputs.piped(text.getBytes(UTF_8)), "standard input", message);
  }

  @Test
  void theQuickLetterCheckPassesOnlyNucleotides() {
    for (int value = 0; value < 256; value++) {
      for (int at = 0; at < 19; at++) {
        byte[] letters = "ACGTacgtTGCAtgcaGGT".getBytes(UTF_8);
        letters[at] = (byte) value;
        boolean alone = Letters.firstForeign(letters, at, at + 1) < 0;
        assertThat(Letters.firstForeign(letters, 0, letters.length)).isEqualTo(alone ? -1 : at);
      }
    }
  }
}
