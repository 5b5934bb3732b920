package org.merq.cli.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.Genomes;
import org.merq.testkit.Programs;
import org.merq.testkit.SimulateFromGenome;

/** Holds the figures of docs/fix.md, on smaller parts of the same genomes. */
class RealGenomeFixTest {
  @TempDir Path folder;

  @Test
  void purgesAVeryHeterozygousHuman() throws IOException {
    purges(Genomes.human(), "from=10000000", "het=0.03");
  }

  @Test
  void purgesPlasmodiumDespiteItsBiasAndRepeats() throws IOException {
    purges(Genomes.plasmodium(), "depth=40", "het=0.004");
  }

  @Test
  void editsAsBcftoolsDoes() throws Exception {
    SimulateFromGenome.run(
        Genomes.human(), folder, "from=10000000", "size=600000", "reads=hifi", "faults=bases");
    Path hifi = folder.resolve("hifi.fq.gz");
    Path first = folder.resolve("bases1.fa");
    Path results = folder.resolve("bases");
    MerqRun.ok(
        "eval",
        "--reads",
        hifi,
        first,
        folder.resolve("bases2.fa"),
        "--check-with",
        hifi,
        "-o",
        results);
    Path fixed = folder.resolve("fixed");
    MerqRun.ok("fix", results, "--edits", "-o", fixed);
    String vcf = "bases/tracks/bases1.errors.vcf.gz";
    String consensus =
        Programs.run(
            folder, "bcftools", "consensus", "-i", "FILTER='PASS'", "-f", "bases1.fa", vcf);
    assertThat(unwrapped(fixed.resolve("bases1.fa")))
        .isEqualTo(consensus.replace("\n", ""))
        .isNotEqualTo(unwrapped(first));
  }

  private static String unwrapped(Path fasta) throws IOException {
    return Files.readString(fasta).replace("\n", "");
  }

  private void purges(Path genome, String... settings) throws IOException {
    List<String> all = new ArrayList<>(List.of("size=1500000", "reads=short", "faults=unpurged"));
    all.addAll(List.of(settings));
    SimulateFromGenome.run(genome, folder, all.toArray(String[]::new));
    Path reads = folder.resolve("reads.kdb");
    MerqRun.ok(
        "count", "-o", reads, folder.resolve("short_1.fq.gz"), folder.resolve("short_2.fq.gz"));
    Path before = folder.resolve("before");
    Path fixed = folder.resolve("fixed");
    MerqRun.ok(
        "eval",
        reads,
        folder.resolve("unpurged.fa"),
        folder.resolve("truth1.fa"),
        "--relation",
        "versions",
        "-o",
        before);
    MerqRun.ok("fix", before, "--purge", "-o", fixed);
    long duplicated =
        Files.readAllLines(folder.resolve("unpurged.tsv")).stream()
            .mapToLong(row -> Long.parseLong(row.substring(row.lastIndexOf('\t') + 1)))
            .sum();
    assertThat((double) bases(fixed.resolve("unpurged.removed.fa")) / (double) duplicated)
        .isBetween(0.98, 1.02);
    assertThat(fixed.resolve("truth1.fa")).hasSameBinaryContentAs(folder.resolve("truth1.fa"));
  }

  private static long bases(Path fasta) throws IOException {
    return Files.readAllLines(fasta).stream()
        .filter(line -> !line.startsWith(">"))
        .mapToLong(String::length)
        .sum();
  }
}
