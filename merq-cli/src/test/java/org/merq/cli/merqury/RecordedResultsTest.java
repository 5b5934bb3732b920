package org.merq.cli.merqury;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.evidence.AssemblyNames;
import org.merq.output.merqury.MerquryText;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;
import org.merq.testkit.SharedTrio;

/** Both layouts against the results that Merqury gave. */
class RecordedResultsTest {
  @TempDir Path folder;

  @Test
  void theTrioEqualsMerqurysButWhereThatIsWrong() throws IOException {
    Path reference = OptIn.reference("trio");
    Path child = TrioDatabases.of("child");
    List<Path> assemblies = List.of(SharedTrio.file("hap1.fa"), SharedTrio.file("hap2.fa"));
    Path mother = TrioDatabases.hapmers("mother.hapmer.kdb");
    MerqRun.ok(
        "merqury",
        child,
        mother,
        TrioDatabases.hapmers("father.hapmer.kdb"),
        assemblies.get(0),
        assemblies.get(1),
        folder.resolve("out"));
    for (String name :
        mother
            .getParent()
            .toFile()
            .list((unused, file) -> file.matches("inherited.*|cutoffs.txt"))) {
      Files.copy(mother.resolveSibling(name), folder.resolve(name));
    }
    assertSameFiles(
        reference,
        text ->
            text.replace("199937\tmother", "199937\tfather")
                .replace("199683\tfather", "199683\tmother")
                .replace("mother.hapmer\t305\n", "father.hapmer\t305\n")
                .replace("father.hapmer\t41\n", "mother.hapmer\t41\n")
                .replace(
                    "mother.hapmer\thap1_chr3_199632_199937\t0\t69",
                    "father.hapmer\thap1_chr3_199632_199937\t69\t0")
                .replace(
                    "father.hapmer\thap2_chr3_199642_199683\t21\t0",
                    "mother.hapmer\thap2_chr3_199642_199683\t0\t21")
                .replace("399925\t35\t9182", "399925\t35\t9147")
                .replace("399478\t10412\t21", "399478\t10391\t21"));
    for (String image : Files.readAllLines(reference.resolve("plots.txt"))) {
      assertThat(folder.resolve(image)).isNotEmptyFile();
    }
    assertNativeAgrees(child, assemblies);
  }

  @Test
  void realReadsWithAFlatValleyEqualMerqurysButForTheCutoff() throws IOException {
    Path reference = OptIn.reference("ecoli-1k");
    OptIn.clients();
    Path data = Path.of("/usr/share/spades/test_dataset");
    Path reads = folder.resolve("reads.kdb");
    MerqRun.ok(
        "count", "-o", reads, data.resolve("ecoli_1K_1.fq.gz"), data.resolve("ecoli_1K_2.fq.gz"));
    Path assembly =
        Files.writeString(
            folder.resolve("asm.fa"), Results.text(data.resolve("reference_1K.fa.gz")));
    MerqRun.ok("merqury", reads, assembly, folder.resolve("out"));
    long reliable = above(8, reference.resolve("reads.hist"), "", 0);
    long found = above(8, reference.resolve("out.spectra-asm.hist"), "asm", 1);
    String completeness =
        "asm\tall\t"
            + found
            + "\t"
            + reliable
            + "\t"
            + MerquryText.awk(100.0 * (double) found / (double) reliable)
            + "\n";
    assertSameFiles(
        reference,
        text -> text.equals("28\n") ? "8\n" : text.startsWith("asm\tall") ? completeness : text);
    assertNativeAgrees(reads, List.of(assembly));
  }

  @Test
  void aRealAssemblyEqualsMerqurys() throws Exception {
    Path reference = OptIn.reference("ecoli-contigs");
    OptIn.clients();
    Path data = Path.of("/usr/share/doc/ragout/examples/E.Coli");
    Files.writeString(
        folder.resolve("ref.fa"), Results.text(data.resolve("references/MG1655-K12.fasta.gz")));
    Path assembly =
        Files.writeString(
            folder.resolve("asm.fa"), Results.text(data.resolve("mg1655_contigs.fasta.gz")));
    Programs.run(
        folder,
        "sh",
        "-c",
        "art_illumina -ss HS25 -i ref.fa -p -l 150 -f 30 -m 400 -s 30 -rs 11 -na -o r");
    Path reads = folder.resolve("reads.kdb");
    MerqRun.ok("count", "-k", 19, "-o", reads, folder.resolve("r1.fq"), folder.resolve("r2.fq"));
    MerqRun.ok("merqury", reads, assembly, folder.resolve("out"));
    assertSameFiles(reference, text -> text);
    assertNativeAgrees(reads, List.of(assembly));
    assertThat(Results.summary(folder.resolve("native")).getAsJsonArray("warnings")).isEmpty();
  }

  private static long above(long cutoff, Path table, String group, int column) throws IOException {
    return Results.rows(table).stream()
        .filter(row -> column == 0 || row.get(0).equals(group))
        .filter(row -> Long.parseLong(row.get(column)) > cutoff)
        .mapToLong(row -> Long.parseLong(row.get(column + 1)))
        .sum();
  }

  private void assertSameFiles(Path reference, UnaryOperator<String> corrections)
      throws IOException {
    for (String name :
        reference.toFile().list((unused, file) -> !file.matches("plots.txt|truth.tsv|.*smu"))) {
      String expected = corrections.apply(Results.text(reference.resolve(name)));
      String actual = Files.readString(folder.resolve(name.replaceFirst("\\.gz$", "")));
      // Past the cutoff's row, Merqury's list of peaks is mostly noise.
      int lines = name.endsWith(".ploidy") ? 2 : Integer.MAX_VALUE;
      assertSameLines(
          name, actual.lines().limit(lines).toList(), expected.lines().limit(lines).toList());
      assertThat(name.endsWith(".ploidy") || actual.equals(expected)).as(name).isTrue();
    }
  }

  private static void assertSameLines(String name, List<String> actual, List<String> expected) {
    int line = Arrays.mismatch(actual.toArray(), expected.toArray());
    if (line >= 0) {
      assertThat(actual.stream().skip(line).findFirst())
          .as("%s, line %d", name, line + 1)
          .isEqualTo(expected.stream().skip(line).findFirst());
    }
  }

  /** Compares merq eval with the drop-in's files, which have just been checked. */
  private void assertNativeAgrees(Path reads, List<Path> assemblies) throws IOException {
    Path out = folder.resolve("native");
    MerqRun.ok(Stream.concat(Stream.of("eval", "-o", out, reads), assemblies.stream()).toArray());
    List<List<String>> qv = Results.rows(folder.resolve("out.qv"));
    List<List<String>> completeness = Results.rows(folder.resolve("out.completeness.stats"));
    for (int row = 0; row < qv.size(); row++) {
      List<String> ours = Results.rows(out.resolve("qv.tsv")).get(row + 1);
      assertThat(ours.subList(1, 4))
          .isEqualTo(
              qv.get(row).subList(1, 4).stream().map(cell -> cell.replace("inf", "NA")).toList());
      assertThat(Results.rows(out.resolve("completeness.tsv")).get(row + 1).subList(1, 4))
          .isEqualTo(completeness.get(row).subList(2, 5));
    }
    assertSameSpectrum(
        out.resolve("spectra/spectra-asm.tsv"), folder.resolve("out.spectra-asm.hist"));
    for (Path assembly : assemblies) {
      String name = AssemblyNames.of(assembly);
      assertSameSpectrum(
          out.resolve("spectra/" + name + ".spectra-cn.tsv"),
          folder.resolve("out." + name + ".spectra-cn.hist"));
      List<String> covered = coveredBases(folder.resolve(name + "_only.bed"));
      assertSameLines(name, coveredBases(out.resolve("tracks/" + name + ".asm-only.bed")), covered);
      String wig =
          Files.readString(folder.resolve(name + "_only.wig"))
              .replaceAll("variableStep.*\n(?=variableStep|\\z)", "");
      assertSameLines(
          name,
          Files.readAllLines(out.resolve("tracks/" + name + ".asm-only.wig")),
          wig.lines().toList());
    }
  }

  private static void assertSameSpectrum(Path ours, Path theirs) throws IOException {
    assertThat(Results.rows(ours).stream().skip(1).filter(row -> !row.get(1).equals("0")).toList())
        .isEqualTo(Results.rows(theirs).stream().skip(1).toList());
  }

  private static List<String> coveredBases(Path bed) throws IOException {
    return Results.rows(bed).stream()
        .flatMap(
            row ->
                LongStream.range(Long.parseLong(row.get(1)), Long.parseLong(row.get(2)))
                    .mapToObj(at -> row.get(0) + ":" + at))
        .distinct()
        .toList();
  }
}
