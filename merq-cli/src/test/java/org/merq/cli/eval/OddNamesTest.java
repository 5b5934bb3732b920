package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.seq.Decompression;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

/** Names that spreadsheets, CSV readers, bedtools and MultiQC would misread, in every output. */
class OddNamesTest {
  private static final List<String> SEQUENCES =
      List.of("#1", "track2", "\"3", "=4+1", "@5", "browser6");
  private static final Set<String> IN_TRACKS =
      Set.of("_#1", "_track2", "\"3", "=4+1", "@5", "_browser6");

  @TempDir static Path folder;
  private static Path out;
  private static MerqRun run;

  @BeforeAll
  static void evaluate() throws IOException {
    out = folder.resolve("out");
    List<Object> words =
        new ArrayList<>(List.of("eval", "-o", out, ReportSample.file("child.kdb")));
    for (String haplotype : List.of("hap1", "hap2")) {
      Iterator<String> names = SEQUENCES.iterator();
      String fasta = Files.readString(ReportSample.file(haplotype + ".fa"));
      String renamed =
          Pattern.compile(">.*").matcher(fasta).replaceAll(header -> ">" + names.next());
      words.add(Files.writeString(folder.resolve("=x_ccs." + haplotype + ".clean.fa"), renamed));
    }
    words.addAll(List.of("--maternal", ReportSample.file("mother_1.fq.gz")));
    words.addAll(List.of("--paternal", ReportSample.file("father_1.fq.gz")));
    run = MerqRun.ok(words.toArray());
  }

  private static List<Path> files(String endings) throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files.filter(file -> file.toString().matches(".*\\.(" + endings + ")")).toList();
    }
  }

  private static Stream<String> lines(Path file) throws IOException {
    try (InputStream in = Decompression.open(file, InputStream.nullInputStream())) {
      return new String(in.readAllBytes(), UTF_8).lines();
    }
  }

  @Test
  void noCellIsAFormulaOrHasALooseQuote() throws IOException {
    for (Path table : files("tsv")) {
      assertThat(lines(table).flatMap(Pattern.compile("\t")::splitAsStream))
          .as(table.toString())
          .allMatch(cell -> cell.matches("(?![=@])[^\"]*|\"(?![=@])([^\"]|\"\")*\""));
    }
    assertThat(Files.readString(out.resolve("sequences.tsv")))
        .contains("\t\"\"\"3\"\t", "\t'=4+1\t", "\t#1\t");
  }

  @Test
  void everyTrackFitsTheCopyOfTheAssembly() throws IOException {
    assertThat(run.err()).contains("[names-escaped]", "'_#1'");
    assertThat(
            lines(files("hap1.clean.fa").get(0))
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(1)))
        .hasSizeGreaterThan(4)
        .isSubsetOf(IN_TRACKS);
    assertThat(lines(files("hap1.clean.asm-only.bed").get(0)))
        .anyMatch(line -> line.startsWith("_#1\t"));
    for (Path track : files("bed|vcf\\.gz|wig")) {
      Stream<String> names =
          track.toString().endsWith(".wig")
              ? lines(track)
                  .filter(line -> line.contains("chrom="))
                  .map(line -> line.replaceFirst(".*?chrom=", ""))
              : lines(track)
                  .filter(line -> !line.matches("(##|#CHROM).*"))
                  .map(line -> line.replaceFirst("\t.*", ""));
      assertThat(names).as(track.toString()).allMatch(IN_TRACKS::contains);
    }
  }

  @Test
  void multiQcKeepsEveryRowUnderItsKey() throws Exception {
    Set<String> keys =
        JsonParser.parseString(Files.readString(out.resolve("merq_mqc.json")))
            .getAsJsonObject()
            .getAsJsonObject("data")
            .keySet();
    assertThat(keys)
        .containsExactly(
            "=x_CCS.hap1-clean", "=x_CCS.hap2-clean", "=x_CCS.hap1-clean + =x_CCS.hap2-clean");

    OptIn.clients();
    Programs.run(folder, "multiqc", "--quiet", "--cl-config", "no_version_check: true", out);
    assertThat(
            lines(folder.resolve("multiqc_data/multiqc_merq_table.txt"))
                .skip(1)
                .map(row -> row.replaceFirst("\t.*", "")))
        .containsExactlyInAnyOrderElementsOf(keys);
  }

  @Test
  void aLabelTooLongForAFileIsRefusedBeforeAnyWork() throws IOException {
    MerqRun refused =
        MerqRun.of(
            "eval",
            ReportSample.file("child.kdb"),
            ReportSample.file("hap1.fa"),
            "--label",
            "\u6f22".repeat(100),
            "-o",
            folder.resolve("long"));

    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("300 bytes", "shorter label");
    assertThat(folder.resolve("long")).doesNotExist();
  }
}
