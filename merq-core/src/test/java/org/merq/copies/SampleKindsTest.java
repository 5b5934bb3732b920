package org.merq.copies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.api.AssemblyQuality;
import org.merq.api.Engine;
import org.merq.api.Evaluation;
import org.merq.api.EvaluationOptions;
import org.merq.run.Warning;
import org.merq.testkit.AwkwardSample;
import org.merq.testkit.RandomSample;

/** Samples that are no even, clean pair of whole haplotypes. */
class SampleKindsTest {
  private static final String DUPLICATED = "false_duplication_bases";
  private static final String COLLAPSED = "collapsed_bases";

  @TempDir Path folder;
  private Engine engine;
  private Path inputs;

  @BeforeEach
  void start() {
    engine = new Engine(1, 1 << 28, folder);
  }

  @AfterEach
  void stop() {
    engine.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void sexChromosomesAreOfOneCopyAndNoHaplotypeIsBlamedForLackingThem(int seed) throws IOException {
    count(AwkwardSample.MALE.folder(seed), "reads.fa");
    Evaluation pair = engine.evaluate(options("hap1.fa", "hap2.fa").output(folder.resolve("out")));
    assertFlawless(pair, "haplotypes");
    assertThat(classes()).containsExactly("autosomal", "one-copy", "one-copy", "autosomal");
    for (AssemblyQuality one : pair.assemblies().subList(0, 2)) {
      assertThat(one.value("max_haplotype_completeness"))
          .isCloseTo(one.completeness(), within(0.5));
    }
  }

  @Test
  void aTrueDuplicationOnXIsNoFaultAndAFalseOneIs() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> pair = sample.haplotypes(200_000, 0.003, 2);
    String palindrome = sample.dna(8000, 0.4);
    String x = palindrome + sample.genome(80_000) + palindrome;
    sample.reads("reads.fa", 20, List.of(pair.get(0), pair.get(1), x));
    String haplotig = pair.get(1).substring(50_000, 70_000);
    sample.write("asm.fa", List.of(pair.get(0), x + x.substring(30_000, 35_000), haplotig));
    count(folder, "reads.fa");
    Evaluation alone = engine.evaluate(options("asm.fa").output(folder.resolve("out")));
    assertThat(classes()).containsExactly("autosomal", "one-copy", "autosomal");
    assertThat(alone.assemblies().get(0).value(DUPLICATED)).isCloseTo(50_000, withinPercentage(3));
    assertThat(alone.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anOrganelleIsNoCollapse(int seed) throws IOException {
    count(AwkwardSample.COBIONTS.folder(seed), "reads.fa", "organelle.fa");
    Evaluation result = engine.evaluate(options("with-organelle.fa").output(folder.resolve("out")));
    assertThat(classes()).containsExactly("autosomal", "organelle");
    assertThat(result.assemblies().get(0).value(COLLAPSED)).isZero();
    assertThat(result.grades())
        .containsEntry("copy_number", "excellent")
        .containsEntry("completeness", "excellent");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anAlternateNeedNotBeWhole(int seed) throws IOException {
    count(AwkwardSample.PRIMARY_ALTERNATE.folder(seed), "reads.fa");
    Evaluation first = engine.evaluate(options("primary.fa", "alternate.fa"));
    assertFlawless(first, "primary-alternate");
    if (seed == 1) {
      Evaluation second = engine.evaluate(options("alternate.fa", "primary.fa"));
      assertFlawless(second, "primary-alternate");
      assertThat(List.of(row(second, 1), row(second, 0)))
          .isEqualTo(List.of(row(first, 0), row(first, 1)));
    }
  }

  @Test
  void aLargeXLeavesThePairWholeEvenIfItSharesARepeatWithY() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> pair = sample.haplotypes(150_000, 0.003, 2);
    String repeat = sample.dna(4000, 0.4);
    String x = repeat + sample.genome(60_000) + repeat + sample.genome(60_000) + repeat;
    String y = sample.genome(20_000) + repeat;
    sample.reads("reads.fa", 20, List.of(pair.get(0), pair.get(1), x, y));
    sample.write("hap1.fa", List.of(pair.get(0), x));
    sample.write("hap2.fa", List.of(pair.get(1), y));
    count(folder, "reads.fa");
    assertFlawless(engine.evaluate(options("hap1.fa", "hap2.fa")), "haplotypes");
  }

  @Test
  void aHaplotypeWithHolesIsNoAlternate() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> pair = sample.haplotypes(200_000, 0.01, 2);
    sample.reads("reads.fa", 20, pair);
    sample.write("hap1.fa", pair.subList(0, 1));
    sample.write("hap2.fa", List.of(pair.get(1).substring(0, 150_000)));
    count(folder, "reads.fa");
    Evaluation result = engine.evaluate(options("hap1.fa", "hap2.fa"));
    assertThat(json(result).get("relation").getAsString()).isEqualTo("haplotypes");
    assertThat(result.grades()).containsEntry("completeness", "poor");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void versionsAreJudgedAsIfEachWereAlone(int seed) throws IOException {
    count(AwkwardSample.VERSIONS.folder(seed), "reads.fa");
    Evaluation inferred = engine.evaluate(options("old.fa", "new.fa"));
    assertThat(json(inferred).get("relation").getAsString()).isEqualTo("versions");
    assertThat(inferred.assemblies().get(0).value(DUPLICATED)).isCloseTo(1e5, withinPercentage(1));
    assertThat(inferred.assemblies().get(1).value(DUPLICATED)).isZero();
    if (seed == 1) {
      Evaluation given = engine.evaluate(options("new.fa", "old.fa").relation("versions"));
      // A later version also gets figures that compare it with the one before.
      assertThat(row(given, 1).asMap())
          .containsAllEntriesOf(row(engine.evaluate(options("old.fa")), 0).asMap());
      assertThat(json(given).get("relation_inferred").getAsBoolean()).isFalse();
      Evaluation pair = engine.evaluate(options("old.fa", "new.fa").relation("haplotypes"));
      assertThat(pair.assemblies().get(0).value(DUPLICATED)).isZero();
      assertThatThrownBy(() -> options("old.fa").relation("single"))
          .hasMessageContaining("use haplotypes, primary-alternate or versions");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void unevenDepthIsNamedAndNotGraded(int seed) throws IOException {
    count(AwkwardSample.AMPLIFIED.folder(seed), "reads.fa");
    Evaluation result = engine.evaluate(options("hap1.fa", "hap2.fa"));
    assertThat(result.warnings()).extracting(Warning::code).contains("uneven-depth");
    assertThat(result.grades()).containsEntry("copy_number", "unknown");
    for (AssemblyQuality one : result.assemblies()) {
      assertThat(List.of(one.value(COLLAPSED), one.value(DUPLICATED))).containsOnly(Double.NaN);
    }
    assertThat(result.genome().haploidLength()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theCopiesShownChangeNoFigure(int seed) throws IOException {
    count(AwkwardSample.TETRAPLOID.folder(seed), "reads.fa");
    Evaluation folded =
        engine.evaluate(options("all.fa").ploidy(4).maxCopies(2).output(folder.resolve("out")));
    assertThat(folded.assemblies().get(0).value(DUPLICATED)).isZero();
    assertThat(Files.readString(folder.resolve("out/spectra/all.spectra-cn.tsv")))
        .contains("\n>2\t")
        .doesNotContain("\n3\t");
    if (seed == 1) {
      assertThat(row(folded, 0))
          .isEqualTo(row(engine.evaluate(options("all.fa").ploidy(4).maxCopies(9)), 0));
    }
  }

  private static void assertFlawless(Evaluation result, String relation) {
    assertThat(json(result).get("relation").getAsString()).isEqualTo(relation);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.grades()).containsEntry("completeness", "excellent");
    for (AssemblyQuality one : result.assemblies()) {
      assertThat(one.value(COLLAPSED) + one.value(DUPLICATED)).isZero();
    }
  }

  private void count(Path from, String... reads) {
    inputs = from;
    engine.count(Stream.of(reads).map(from::resolve).toList(), 21, folder.resolve("reads.kdb"));
  }

  private EvaluationOptions options(String... assemblies) {
    return new EvaluationOptions(
        List.of(folder.resolve("reads.kdb")), Stream.of(assemblies).map(inputs::resolve).toList());
  }

  private List<String> classes() throws IOException {
    return Files.readAllLines(folder.resolve("out/composition.tsv")).stream()
        .skip(1)
        .map(line -> line.substring(line.lastIndexOf('\t') + 1))
        .toList();
  }

  private static JsonObject json(Evaluation result) {
    return JsonParser.parseString(result.json()).getAsJsonObject();
  }

  private static JsonObject row(Evaluation result, int assembly) {
    return json(result).getAsJsonArray("assemblies").get(assembly).getAsJsonObject();
  }
}
