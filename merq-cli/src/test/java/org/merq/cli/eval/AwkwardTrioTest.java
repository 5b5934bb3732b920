package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.api.EvaluationOptions;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.AwkwardSample;
import org.merq.testkit.RandomSample;
import org.merq.testkit.SharedTrio;

/** Trios whose parents give false markers, or too few. */
class AwkwardTrioTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final String HAMMING = "hamming_error_rate";
  private static final String ADJUSTED = "hamming_error_rate_adjusted";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void aThinFatherIsNamedAndHisFalseMarkersAreLeftOut(long seed) throws IOException {
    Path in = AwkwardSample.THIN_FATHER.folder(seed);
    Path child = count(in.resolve("reads.fa"));
    Path mother = count(in.resolve("mother.fa"));

    Evaluated thin = withParents(child, in, mother, in.resolve("father8.fa"));

    assertThat(thin.codes()).containsExactly("thin-parent");
    assertThat(thin.message("thin-parent")).contains("father8.fa");
    assertThat(thin.phasing(1, HAMMING)).isGreaterThan(0.04);
    assertThat(thin.phasing(1, ADJUSTED)).isLessThan(0.005);
    assertThat(thin.phasing(1, "switch_error_rate_adjusted")).isLessThan(0.005);
    // Of a read's 150 bases, 130 start a k-mer, and 4% of those hold an error.
    assertThat(thin.parent("paternal", "parent_depth")).isCloseTo(8 * 0.83, withinPercentage(8));
    assertThat(thin.grade("phasing")).isEqualTo("unknown");

    Evaluated swapped = withParents(child, in, in.resolve("father6.fa"), mother);

    assertThat(swapped.message("thin-parent")).contains("The mother's reads (father6.fa)");
    assertThat(swapped.parent("maternal", "parent_cutoff")).isLessThanOrEqualTo(2);
    assertThat(swapped.parent("maternal", "hapmers")).isGreaterThan(25_000);
    assertThat(swapped.grade("phasing")).isEqualTo("unknown");
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void holesInTheMothersReadsAreNoSwitchesAndHideNone(long seed) throws IOException {
    Path in = AwkwardSample.PARENTS_DROPOUT.folder(seed);
    Path child = count(in.resolve("reads.fa"));
    Path mother = count(in.resolve("mother.fa"));
    Path father = count(in.resolve("father.fa"));

    Evaluated flawless = withParents(child, in, mother, father);

    assertThat(flawless.codes()).containsExactly("false-markers");
    assertThat(flawless.message("false-markers")).contains("mother.fa");
    assertThat(flawless.phasing(0, HAMMING)).isGreaterThan(0.1);
    assertThat(flawless.phasing(0, ADJUSTED)).isLessThan(0.005);
    assertThat(flawless.phasing(0, "block_n50_adjusted")).isGreaterThan(550_000);
    assertThat(flawless.grade("phasing")).isEqualTo("excellent");

    String first = firstSequence(in.resolve("hap1.fa"));
    String second = firstSequence(in.resolve("hap2.fa"));
    RandomSample pair = new RandomSample(folder.resolve("switched"), seed);
    pair.write("hap1.fa", List.of(first.substring(0, 420_000) + second.substring(420_000)));
    pair.write("hap2.fa", List.of(second.substring(0, 420_000) + first.substring(420_000)));
    Evaluated switched = withParents(child, pair.file(""), mother, father);

    assertThat(switched.phasing(0, ADJUSTED)).isCloseTo(0.3, withinPercentage(25));
    assertThat(switched.phasing(1, ADJUSTED)).isCloseTo(0.3, withinPercentage(25));
    assertThat(switched.grade("phasing")).isEqualTo("poor");
  }

  /**
   * Of the child's alleles, those that the mother lacks are paternal, but those that she has need
   * not be hers.
   */
  @Test
  void markersGuessedFromOneParentGiveNoRates() throws IOException {
    Path in = SharedTrio.file("");
    Path child = TrioDatabases.of("child");
    Path mother = TrioDatabases.of("mother");
    Evaluated both = withTrueHapmers(in);
    double truth = both.phasing(0, HAMMING);
    assertThat(both.codes()).isEmpty();
    assertThat(both.phasing(0, ADJUSTED)).isCloseTo(truth, withinPercentage(5));

    Path alleles = folder.resolve("alleles.kdb");
    Path maternal = folder.resolve("maternal.kdb");
    Path paternal = folder.resolve("paternal.kdb");
    Path hap1 = in.resolve("hap1.fa");
    Path hap2 = in.resolve("hap2.fa");
    MerqRun.ok(
        "calc",
        "difference",
        "[",
        "at-least",
        5,
        child,
        "]",
        "[",
        "intersect",
        hap1,
        hap2,
        "]",
        "-o",
        alleles);
    MerqRun.ok("calc", "difference", alleles, mother, "-o", paternal);
    MerqRun.ok("calc", "intersect", alleles, "[", "at-least", 25, mother, "]", "-o", maternal);
    Evaluated alone = Evaluated.of(options(child, in).hapmers(maternal, paternal), folder);

    assertThat(alone.codes()).contains("unreliable-markers");
  }

  @Test
  void aHandfulOfMarkersIsNotGraded() throws IOException {
    RandomSample part = new RandomSample(folder.resolve("part"), 1);
    for (String name : List.of("hap1.fa", "hap2.fa")) {
      part.write(name, List.of(firstSequence(SharedTrio.file(name)).substring(0, 3000)));
    }

    Evaluated few = withTrueHapmers(part.file(""));

    assertThat(few.message("few-markers")).contains("hap1 holds");
    assertThat(few.grade("phasing")).isEqualTo("unknown");
  }

  private static String firstSequence(Path fasta) throws IOException {
    return String.join(
        "",
        Files.readAllLines(fasta).stream()
            .skip(1)
            .takeWhile(line -> !line.startsWith(">"))
            .toList());
  }

  private Path count(Path reads) {
    Path database = folder.resolve(reads.getFileName() + ".kdb");
    MerqRun.ok("count", reads, "-o", database);
    return database;
  }

  private Evaluated withParents(Path child, Path assemblies, Path mother, Path father) {
    return Evaluated.of(
        options(child, assemblies).parents(List.of(mother), List.of(father)), folder);
  }

  private Evaluated withTrueHapmers(Path assemblies) throws IOException {
    return Evaluated.of(
        options(TrioDatabases.of("child"), assemblies)
            .hapmers(
                TrioDatabases.hapmers("mother.hapmer.kdb"),
                TrioDatabases.hapmers("father.hapmer.kdb")),
        folder);
  }

  private static EvaluationOptions options(Path child, Path assemblies) {
    return new EvaluationOptions(
        List.of(child), List.of(assemblies.resolve("hap1.fa"), assemblies.resolve("hap2.fa")));
  }
}
