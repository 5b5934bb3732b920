package org.merq.cli.tools;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;
import org.merq.testkit.SharedTrio;

/** A sample of 4m takes these assemblies whole, and so evaluates them. */
class ScreenCommandTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int LENGTH = 100_000;
  private static final String TENTH = "10k";

  @TempDir Path folder;

  /** The exact QVs are those that Merqury gives for the shared trio. */
  @Test
  void halfOfTheKmersGiveTheQvToWithinAHalf() throws IOException {
    String table =
        MerqRun.ok(
                "screen",
                SharedTrio.file("hap1.fa"),
                SharedTrio.file("hap2.fa"),
                "--sample",
                "1.1m",
                "--reads",
                SharedTrio.file("child_1.fq.gz"),
                SharedTrio.file("child_2.fq.gz"))
            .out();

    assertThat(column(table, "assembly")).containsExactly("hap1", "hap2", "combined");
    assertThat(column(table, "total_kmers")).containsExactly("1004299", "1004202", "2008501");
    assertThat(column(table, "warnings")).containsOnly("NA");
    double[] exact = {40.3076, 46.3552, 42.355};
    for (int row = 0; row < exact.length; row++) {
      assertThat(number(table, "qv", row)).isCloseTo(exact[row], within(0.5));
      assertThat(exact[row])
          .isStrictlyBetween(
              number(table, "qv_lower_bound", row), number(table, "qv_upper_bound", row));
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void theIntervalHoldsTheTrueQvAtAnyDepth(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> pair = sample.haplotypes(LENGTH, 0.005, 2);
    sample.write("hap1.fa", List.of(withErrors(pair.get(0), 2500)));
    sample.write("hap2.fa", List.of(withErrors(pair.get(1), 2500)));
    double truth = 10 * Math.log10(2500);

    sample.reads("4.fa", 2, pair);
    assertHolds(screen("4m", "4.fa", "hap1.fa"), truth);
    String thin = screen(TENTH, "4.fa", "hap1.fa", "hap2.fa");
    assertHolds(thin, truth);
    assertThat(number(thin, "qv", 0)).isLessThan(truth - 5);
    assertThat(column(thin, "qv_quoted")).containsOnly("NA");
    assertThat(column(thin, "warnings").get(0)).contains("low-coverage");

    sample.reads("2.fa", 2, pair.subList(0, 1));
    assertHolds(screen(TENTH, "2.fa", "hap1.fa"), truth);

    sample.reads("20.fa", 10, pair);
    String enough = screen("99k", "20.fa", "hap1.fa");
    assertHolds(enough, truth);
    assertThat(number(enough, "qv_upper_bound", 0) - number(enough, "qv_lower_bound", 0))
        .isLessThan(5);
    assertThat(number(screen("4m", "20.fa", "hap1.fa"), "qv_quoted", 0))
        .isCloseTo(truth, within(1.0));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void veryDeepReadsDoNotHideErrors(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    String genome = sample.dna(2000, 0.4);
    sample.write("asm.fa", List.of(withErrors(genome, 200)));
    sample.reads("reads.fa", 10_000, List.of(genome));

    String table = screen("1900", "reads.fa", "asm.fa");
    assertHolds(table, 23);
    assertThat(number(table, "qv_upper_bound", 0)).isLessThan(27);
  }

  @Test
  void whatCannotBeEvaluatedGetsNoFigureAndOneCause() throws IOException {
    String size = "30k";
    RandomSample sample = new RandomSample(folder, 1);
    String genome = sample.genome(LENGTH / 2);
    sample.write("asm.fa", List.of(genome));
    sample.write("rival.fa", List.of(sample.mutate(genome, 0.001)));
    sample.write("other.fa", List.of(sample.genome(LENGTH / 2)));
    sample.reads("reads.fa", 25, List.of(genome));
    sample.reads("rna.fa", 20, RandomSample.pieces(genome, 2000, 800));
    sample.reads("bisulfite.fa", 20, List.of(genome.replace('C', 'T')));
    new Sequencer(150, 0.03, 0, 0)
        .write(sample.file("noisy.fa"), List.of(genome.getBytes(US_ASCII)), 45, 1);

    assertWithheld(screen(size, "reads.fa", "other.fa"), "unrelated-reads", "qv");
    assertWithheld(screen("4m", "reads.fa", "other.fa"), "unrelated-reads", "qv");
    assertWithheld(screen(size, "rival.fa", "asm.fa"), "assembly-as-reads", "qv");
    assertWithheld(screen(size, "rna.fa", "asm.fa"), "not-whole-genome", "qv");
    assertWithheld(screen(size, "bisulfite.fa", "asm.fa"), "converted-reads", "qv");
    assertWithheld(screen(size, "reads.fa", "asm.fa", "-k9"), "k-too-small", "qv");
    assertWithheld(screen(size, "noisy.fa", "asm.fa"), "noisy-reads", "qv_quoted");
    assertWithheld(
        screen(size, "reads.fa", "asm.fa", "--compress"), "compressed-kmers", "qv_quoted");
  }

  @Test
  void aSampleOfAPairTellsAnotherIndividualsReads() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> founders = sample.haplotypes(LENGTH, 0.008, 3);
    List<StringBuilder> drawn = Stream.generate(StringBuilder::new).limit(4).toList();
    for (int at = 0; at < LENGTH; at += 500) {
      for (StringBuilder haplotype : drawn) {
        haplotype.append(founders.get(sample.random().nextInt(2)), at, at + 500);
      }
    }
    List<String> haplotypes = drawn.stream().map(StringBuilder::toString).toList();
    sample.write("hap1.fa", haplotypes.subList(0, 1));
    sample.write("hap2.fa", haplotypes.subList(1, 2));
    sample.reads("reads.fa", 18, haplotypes.subList(2, 4));

    assertWithheld(screen(TENTH, "reads.fa", "hap1.fa", "hap2.fa"), "other-individual", "qv");
  }

  @Test
  void aFlawlessSampleGivesOnlyALowerBound() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> genome = List.of(sample.dna(5000, 0.4));
    sample.write("asm.fa", genome);
    sample.reads("reads.fa", 30, genome);

    MerqRun run =
        MerqRun.withInput(
            Files.readAllBytes(sample.file("reads.fa")),
            "screen",
            sample.file("asm.fa"),
            "--sample",
            100,
            "--reads",
            "-");
    assertThat(column(run.out(), "qv")).containsExactly("NA");
    assertThat(column(run.out(), "qv_upper_bound")).containsExactly("NA");
    assertThat(number(run.out(), "qv_lower_bound", 0)).isBetween(24.0, 28.0);
    assertThat(run.err()).contains("Raise --sample");
  }

  @Test
  void aListOfReadsMayComeThroughAPipe() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String genome = sample.dna(5000, 0.4);
    Path assembly = sample.file("asm.fa");
    sample.write("asm.fa", List.of(withErrors(genome, 500)));
    sample.reads("reads.fa", 30, List.of(genome));
    byte[] list = sample.file("reads.fa").toString().getBytes(UTF_8);

    for (String size : List.of("2k", "4m")) {
      MerqRun run = MerqRun.withInput(list, "screen", assembly, "--sample", size, "--reads", "@-");
      assertThat(run.out()).as(run.err()).isEqualTo(screen(size, "reads.fa", "asm.fa"));
    }
  }

  @Test
  void refusesAnAssemblyWithoutKmers() throws IOException {
    Path assembly = Files.writeString(folder.resolve("asm.fa"), ">a\nACGT\n");

    MerqRun run = MerqRun.of("screen", assembly, "--reads", SharedTrio.file("child_1.fq.gz"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("asm.fa: no sequence has 21 bases");
  }

  private String screen(String size, String reads, String... assembliesAndOptions) {
    List<Object> words = new ArrayList<>(List.of("screen", "-t", 1, "--sample", size));
    Stream.of(assembliesAndOptions)
        .forEach(word -> words.add(word.startsWith("-") ? word : folder.resolve(word)));
    words.addAll(List.of("--reads", folder.resolve(reads)));
    return MerqRun.ok(words.toArray()).out();
  }

  private static String withErrors(String bases, int step) {
    char[] letters = bases.toCharArray();
    for (int at = step / 2; at < letters.length; at += step) {
      letters[at] = letters[at] == 'A' ? 'C' : 'A';
    }
    return new String(letters);
  }

  private static void assertHolds(String table, double truth) {
    for (int row = 0; row < column(table, "qv").size(); row++) {
      assertThat(truth)
          .as(table)
          .isBetween(number(table, "qv_lower_bound", row), number(table, "qv_upper_bound", row));
    }
  }

  private static void assertWithheld(String table, String cause, String figure) {
    assertThat(column(table, "warnings")).as(table).containsOnly(cause);
    for (String name : List.of(figure, "qv_quoted", "qv_lower_bound", "qv_upper_bound")) {
      assertThat(column(table, name)).as(table).containsOnly("NA");
    }
  }

  private static List<String> column(String table, String name) {
    return Records.column(table, name);
  }

  /** An upper bound that is NA is infinite. */
  private static double number(String table, String name, int row) {
    String cell = column(table, name).get(row);
    return cell.equals("NA") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
  }
}
