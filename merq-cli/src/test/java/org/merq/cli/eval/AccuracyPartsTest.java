package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;
import org.merq.testkit.Sequencer;
import org.merq.testkit.SharedTrio;
import org.merq.testkit.SimulateTrio;

class AccuracyPartsTest {
  private static final List<String> BEDS = List.of("errors", "holes", "false-dup", "collapse");
  private static final List<String> BIGWIGS = List.of("read-depth", "copy-number", "kstar");

  @TempDir static Path pair;
  @TempDir Path folder;

  @BeforeAll
  static void evaluateThePair() throws IOException {
    MerqRun.ok(
        "eval",
        TrioDatabases.of("child"),
        SharedTrio.file("hap1.fa"),
        SharedTrio.file("hap2.fa"),
        "-o",
        pair);
  }

  @Test
  void theSummaryAgreesWithThePlantedTruth() throws IOException {
    JsonObject hap1 = Results.assembly(pair, 0);
    int planted = Results.rows(SharedTrio.file("hap1.errors.bed")).size();
    double qv = 10 * Math.log10(hap1.get("total_kmers").getAsDouble() / planted);
    assertThat(hap1.get("qv_adjusted").getAsDouble()).isCloseTo(qv, within(0.2));
    assertThat(qv - hap1.get("qv_lower_bound").getAsDouble()).isBetween(0.6, 1.1);
    assertThat(hap1.get("qv_upper_bound").getAsDouble() - qv).isBetween(0.6, 1.1);
    assertThat(hap1.get("located_errors").getAsInt()).isCloseTo(planted, withinPercentage(2));
    // A twelfth of chromosome 3, which is a fifth of the genome, is there twice.
    assertThat(hap1.get("false_duplication_bases").getAsLong())
        .isCloseTo(2L * 1_000_000 / 60, withinPercentage(3));
    assertThat(hap1.get("collapsed_bases").getAsLong()).isZero();
    assertThat(Results.summary(pair).getAsJsonObject("combined").get("located_errors").getAsInt())
        .isEqualTo(Results.rows(pair.resolve("errors.tsv")).size() - 1);
    assertThat(Results.summary(pair).get("warnings").toString()).doesNotContain("qv-unresolved");
  }

  @Test
  void bedtoolsFindsThePlantedErrorsInTheSortedTrack() throws Exception {
    OptIn.clients();
    Path calls = pair.resolve("tracks/hap1.errors.bed");
    Path truth = SharedTrio.file("hap1.errors.bed");
    assertThat(Programs.run(folder, "bedtools", "window", "-v", "-w", 10, "-a", calls, "-b", truth))
        .isEmpty();
    for (String bed : List.of("errors", "false-dup")) {
      Path track = pair.resolve("tracks/hap1." + bed + ".bed");
      assertThat(Programs.run(folder, "bedtools", "merge", "-i", track).lines())
          .hasSameSizeAs(Results.rows(track));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pyBigWigReturnsEachWindowsMeans(boolean compress) throws Exception {
    OptIn.clients();
    var random = new Random(3);
    String genome = NaiveKmers.randomBases(random, 100_000);
    String twice = genome.substring(2000, 5050);
    String assembly = genome.substring(0, 9000) + "N".repeat(300) + genome.substring(9300) + twice;
    List<String> reads =
        random.ints(12_000, 0, 99_800).mapToObj(at -> genome.substring(at, at + 200)).toList();
    Path out = evaluate(reads, assembly, compress);

    UnaryOperator<String> stored = compress ? NaiveKmers::compress : UnaryOperator.identity();
    assertWindows(
        out,
        "read-depth",
        assembly,
        compress,
        NaiveKmers.count(reads.stream().map(stored).toList(), 21));
    assertWindows(
        out,
        "copy-number",
        assembly,
        compress,
        NaiveKmers.count(List.of(stored.apply(assembly)), 21));
    Map<Integer, Double> kStar = windows(out, "kstar");
    assertThat(mean(kStar, 2100, 4900)).isCloseTo(-1, within(0.15));
    assertThat(mean(kStar, 20_000, 90_000)).isCloseTo(0, within(0.05));
  }

  @Test
  void anUnrelatedAssemblyAndAFailedFitStillGiveEveryFile() throws Exception {
    var random = new Random(4);
    List<String> reads = List.of(NaiveKmers.randomBases(random, 5000));
    Path out = evaluate(reads, NaiveKmers.randomBases(random, 3000), false);
    JsonObject row = Results.assembly(out, 0);
    assertThat(row.get("qv_lower_bound").isJsonNull()).isTrue();
    assertThat(row.get("max_haplotype_completeness").isJsonNull()).isTrue();
    assertThat(Results.rows(out.resolve("worst-windows.tsv"))).hasSize(1);
    BEDS.forEach(bed -> assertThat(out.resolve("tracks/asm." + bed + ".bed")).isEmptyFile());
    BIGWIGS.forEach(bw -> assertThat(out.resolve("tracks/asm." + bw + ".bw")).isNotEmptyFile());
  }

  @Test
  void thinReadsOfAFlawlessAssemblyLeaveTheQvUnresolved() throws IOException {
    List<byte[]> genome =
        SimulateTrio.simulateChild(folder, "size=400000", "coverage=0", "parents=false", "qv1=99");
    Sequencer.SHORT.write(folder.resolve("reads.fa"), genome, 3, 1);
    Path out = folder.resolve("out");
    MerqRun.ok("eval", folder.resolve("reads.fa"), folder.resolve("hap1.fa"), "-o", out);
    JsonObject row = Results.assembly(out, 0);
    assertThat(Results.summary(out).get("warnings").toString()).contains("qv-unresolved");
    assertThat(row.get("qv_lower_bound").getAsDouble())
        .isGreaterThan(row.get("qv").getAsDouble() + 3);
    assertThat(row.get("coverage_holes").getAsInt())
        .isPositive()
        .isEqualTo(Results.rows(out.resolve("tracks/hap1.holes.bed")).size());
  }

  @Test
  void aDuplicationHiddenInShortSequencesIsWarnedOfAndNotPraised() throws IOException {
    List<String> pieces = new ArrayList<>();
    for (String sequence : Files.readString(SharedTrio.file("hap1.fa")).split(">.*\n", -1)) {
      Splitter.fixedLength(250)
          .omitEmptyStrings()
          .split(sequence.replace("\n", ""))
          .forEach(pieces::add);
    }
    Path fasta = Files.writeString(folder.resolve("pieces.fa"), NaiveKmers.fasta(pieces));
    Path out = folder.resolve("out");

    MerqRun run = MerqRun.ok("eval", TrioDatabases.of("child"), fasta, "-o", out);

    assertThat(Results.assembly(out, 0).get("false_duplication_rate").getAsDouble())
        .isGreaterThan(0.01);
    assertThat(Results.summary(out).get("warnings").toString()).contains("fragmented-assembly");
    assertThat(run.out()).contains("Copy number: unknown");
    assertThat(Results.summary(pair).get("warnings").toString()).doesNotContain("fragmented");
  }

  private Path evaluate(List<String> reads, String assembly, boolean compress) throws IOException {
    Path database = folder.resolve("reads.kdb");
    Path file = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    MerqRun.ok("count", "--compress=" + compress, "-o", database, file);
    Path fasta = Files.writeString(folder.resolve("asm.fa"), ">s\n" + assembly + "\n");
    MerqRun.ok("eval", database, fasta, "-o", folder.resolve("out"));
    return folder.resolve("out");
  }

  /** Each window holds the mean count of the k-mers that start in it. */
  private void assertWindows(
      Path out, String track, String assembly, boolean compress, Map<String, Long> counts)
      throws Exception {
    String stored = compress ? NaiveKmers.compress(assembly) : assembly;
    Map<Integer, LongSummaryStatistics> expected = new TreeMap<>();
    for (int at = 0, position = 0; at < assembly.length(); at++) {
      char base = assembly.charAt(at);
      if (!compress || at == 0 || base == 'N' || base != assembly.charAt(at - 1)) {
        Optional<String> kmer =
            position + 21 <= stored.length()
                ? NaiveKmers.at(stored, position, 21)
                : Optional.empty();
        position++;
        if (kmer.isPresent()) {
          expected
              .computeIfAbsent(at / 100 * 100, unused -> new LongSummaryStatistics())
              .accept(counts.getOrDefault(kmer.get(), 0L));
        }
      }
    }
    Map<Integer, Double> found = windows(out, track);
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (start, kmers) -> assertThat(found.get(start)).isCloseTo(kmers.getAverage(), within(1e-4)));
  }

  private Map<Integer, Double> windows(Path out, String track) throws Exception {
    String script =
        "import sys, pyBigWig\n"
            + "for start, end, value in pyBigWig.open(sys.argv[1]).intervals('s'): print(start, value)";
    return Programs.run(out, "/usr/bin/python3", "-c", script, "tracks/asm." + track + ".bw")
        .lines()
        .map(line -> line.split(" ", 2))
        .collect(
            Collectors.toMap(
                cells -> Integer.valueOf(cells[0]), cells -> Double.valueOf(cells[1])));
  }

  private static double mean(Map<Integer, Double> windows, int from, int to) {
    return windows.entrySet().stream()
        .filter(window -> window.getKey() >= from && window.getKey() < to)
        .mapToDouble(Map.Entry::getValue)
        .average()
        .orElseThrow();
  }
}
