package org.merq.cli.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

/** Errors that k-mers alone miscount, against an exact truth. */
class BaseCasesTest {
  private static final int LENGTH = 120_000;
  private static final String QUICK = "--skip=plots";

  @TempDir Path folder;

  @Test
  void aMixOfTheHaplotypesAllelesHasSwitchesButNoBaseError() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, LENGTH, 0.005);
    String mosaic =
        IntStream.range(0, LENGTH)
            .mapToObj(
                at ->
                    genome.haplotypes.get(genome.sample.random().nextInt(2)).substring(at, at + 1))
            .collect(Collectors.joining());

    genome.evaluate(List.of(mosaic), QUICK);

    assertThat(figure("located_errors")).isZero();
    assertThat(folder.resolve("out/faults.tsv")).content().contains("\tswitch\t");
    assertThat(fromKmersAlone("mixed-alleles").get("qv_quoted_is_bound").getAsBoolean()).isTrue();
  }

  @Test
  void errorsInAFalseCopyCountThoughTheyLieInPairs() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    TrueGenome genome = new TrueGenome(sample, List.of(sample.dna(LENGTH, 0.41)));
    String copy =
        substitute(genome.first(40_000, 70_000), at -> at % 2000 == 500 || at % 2000 == 570);

    genome.evaluate(List.of(genome.haplotypes.get(0), copy), QUICK);

    assertQuotes(30, LENGTH + copy.length());
  }

  @Test
  void aRepeatWithAnotherCopysAllelesIsFoundByPlacedReadsAndElseUnverified() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String repeat = sample.dna(1200, 0.41);
    String before = sample.dna(40_000, 0.41) + repeat + sample.dna(40_000, 0.41);
    String after = sample.dna(40_000, 0.41);
    TrueGenome genome =
        new TrueGenome(sample, List.of(before + substitute(repeat, at -> at % 40 == 20) + after));

    genome.evaluate(List.of(before + repeat + after), QUICK);
    genome.fix();

    assertQuotes(30, LENGTH);
    assertThat(genome.fixed()).containsValue(genome.haplotypes.get(0));
    assertThat(fromKmersAlone("repeat").get("unverified_bases").getAsLong())
        .isBetween(2200L, 2800L);
  }

  @Test
  void errorsWhereTheShortReadsFailAreFoundByLongOnesAndElseWidenTheInterval() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    TrueGenome genome = new TrueGenome(sample, List.of(sample.dna(LENGTH, 0.41)));
    Sequencer.SHORT.write(
        sample.file("short.fa"), List.of(genome.haplotypes.get(0).getBytes(US_ASCII)), 32, 1);
    // Reads fade out towards the hole, as they do at an extreme of GC.
    String hole = genome.first(60_000, 64_000);
    Files.write(
        sample.file("short.fa"),
        Files.readAllLines(sample.file("short.fa")).stream()
            .filter(
                read ->
                    read.length() > 40
                        && RandomSample.pieces(read, 20, 20).stream()
                            .noneMatch(piece -> piece.length() == 20 && hole.contains(piece)))
            .map(read -> ">r\n" + read)
            .toList());

    genome.evaluate(
        List.of(substitute(genome.haplotypes.get(0), at -> at / 4000 == 15 && at % 125 == 60)),
        QUICK);

    assertQuotes(32, LENGTH);
    assertThat(fromKmersAlone("no-reads").get("qv_lower_bound").getAsDouble())
        .isLessThan(qv(32, LENGTH));
  }

  @Test
  void theErrorsOfARawReadAreCountedOneByOneAndMended() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, LENGTH, 0.003);
    String raw = genome.sample.mutate(genome.first(50_000, 52_000), 0.08);
    int errors =
        (int)
            IntStream.range(0, raw.length())
                .filter(at -> raw.charAt(at) != genome.haplotypes.get(0).charAt(50_000 + at))
                .count();

    genome.evaluate(List.of(genome.first(0, 50_000) + raw + genome.first(52_000, LENGTH)), QUICK);
    genome.fix();

    assertQuotes(errors, LENGTH);
    assertThat(genome.score().lacking()).isLessThan(200);
    assertThat(fromKmersAlone("dense-errors").get("qv_lower_bound").getAsDouble())
        .isLessThan(qv(errors, LENGTH));
  }

  @Test
  void anAdapterWithinAContigIsRemoved() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, LENGTH, 0.002);
    String adapter = "ATCTCTCTCAACAACAACAACGGAGGAGGAGGAAAAGAGAGAGAT";

    genome.evaluate(
        List.of(
            genome.first(0, 40_000)
                + adapter
                + genome.first(40_000, 80_000)
                + adapter.substring(0, 27)
                + genome.first(80_000, LENGTH)),
        QUICK);
    genome.fix();

    assertThat(genome.score()).isEqualTo(new TrueGenome.Score(0, 0, 0));
  }

  @Test
  void readsWhoseStrandsDisagreeGiveNoQvAndNoEdit() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    TrueGenome genome = new TrueGenome(sample, List.of(sample.dna(LENGTH, 0.5)));
    List<String> reads =
        Files.readAllLines(sample.file("hifi.fa")).stream()
            .map(read -> sample.random().nextInt(10) > 0 ? read.replace("GAAGAC", "GAGGAC") : read)
            .toList();
    Files.write(sample.file("hifi.fa"), reads);
    Files.write(sample.file("short.fa"), reads);

    assertThat(
            genome
                .evaluate(List.of(genome.haplotypes.get(0).replace("GAAGAC", "GAGGAC")), QUICK)
                .err())
        .contains("[strands-disagree]");

    assertThat(Results.assembly(folder.resolve("out"), 0).get("qv_quoted").isJsonNull()).isTrue();
    assertThat(figure("safe_edits")).isZero();
  }

  private void assertQuotes(int errors, int bases) throws IOException {
    assertThat(figure("qv_quoted")).isCloseTo(qv(errors, bases), within(0.5));
  }

  private double figure(String key) throws IOException {
    return Results.assembly(folder.resolve("out"), 0).get(key).getAsDouble();
  }

  /** Evaluates without the long reads, and asserts why some bases are then unverified. */
  private JsonObject fromKmersAlone(String reason) throws IOException {
    Path out = folder.resolve("kmers");
    MerqRun.ok(
        "eval", "--reads", folder.resolve("short.fa"), folder.resolve("asm.fa"), QUICK, "-o", out);
    assertThat(out.resolve("tracks/asm.unverified.bed")).content().contains(reason);
    return Results.assembly(out, 0);
  }

  private static double qv(int errors, int bases) {
    return -10 * Math.log10((double) errors / bases);
  }

  private static String substitute(String bases, IntPredicate where) {
    char[] letters = bases.toCharArray();
    IntStream.range(0, letters.length)
        .filter(where)
        .forEach(at -> letters[at] = letters[at] == 'A' ? 'C' : 'A');
    return new String(letters);
  }
}
