package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.api.EvaluationOptions;
import org.merq.cli.MerqRun;
import org.merq.testkit.AwkwardSample;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

/** The size and heterozygosity of samples that are no even, clean diploid. */
class AwkwardGenomeTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void cobiontsAndArtefactsAreNoPartOfTheNuclearLength(long seed) throws IOException {
    Path in = AwkwardSample.COBIONTS.folder(seed);
    for (String extra : List.of("bacterium.fa", "organelle.fa", "poly-g.fa")) {
      Evaluated result = eval(options(in, List.of("reads.fa", extra), "hap1.fa", "hap2.fa"));

      assertThat(result.codes()).as(extra).containsExactly("foreign-kmers");
      assertThat(result.profile("haploid_length")).isGreaterThan(570_000);
      assertThat(result.profile("nuclear_length")).isCloseTo(500_000, withinPercentage(1));
      assertThat(result.json().getAsJsonObject("options").get("genome_size").getAsDouble())
          .isEqualTo(result.profile("nuclear_length"));
      assertThat(result.profile("heterozygosity")).isCloseTo(0.005, withinPercentage(8));
      assertThat(result.profile("haplotype_heterozygosity")).isCloseTo(0.005, withinPercentage(8));
      assertThat(result.grade("completeness")).as(extra).isEqualTo("excellent");
    }

    Evaluated assembled =
        eval(options(in, List.of("reads.fa", "organelle.fa"), "with-organelle.fa"));

    assertThat(assembled.profile("nuclear_length")).isCloseTo(500_000, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"8, false", "8, true", "20, true", "75, false", "110, true"})
  void aLargeCobiontLeavesTheFitAloneAtManyDepths(double depth, boolean assembled)
      throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> pair = sample.haplotypes(200_000, 0.008, 2);
    String bacterium = sample.dna(120_000, 0.62);
    sample.reads("reads.fa", 20, pair);
    sample.reads("bacterium.fa", depth, List.of(bacterium));
    sample.write("asm.fa", assembled ? List.of(pair.get(0), bacterium) : pair.subList(0, 1));

    Evaluated result = eval(options(folder, List.of("reads.fa", "bacterium.fa"), "asm.fa"));

    assertThat(result.codes())
        .contains("foreign-kmers")
        .isSubsetOf("foreign-kmers", "contaminants");
    assertThat(result.profile("nuclear_length")).isCloseTo(200_000, withinPercentage(4));
    assertThat(result.profile("heterozygosity")).isCloseTo(0.008, withinPercentage(15));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void sexChromosomesAreNoHeterozygosity(long seed) throws IOException {
    Evaluated male =
        eval(options(AwkwardSample.MALE.folder(seed), List.of("reads.fa"), "hap1.fa", "hap2.fa"));

    assertThat(male.profile("heterozygosity")).isCloseTo(0.003, withinPercentage(15));
    assertThat(male.profile("haplotype_heterozygosity")).isCloseTo(0.003, withinPercentage(10));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void unevenDepthLeavesTheHaplotypesToTellTheHeterozygosity(long seed) throws IOException {
    Evaluated amplified =
        eval(
            options(
                AwkwardSample.AMPLIFIED.folder(seed), List.of("reads.fa"), "hap1.fa", "hap2.fa"));

    assertThat(amplified.profile().get("status").getAsString()).isEqualTo("uncertain");
    assertThat(amplified.profile("haplotype_heterozygosity"))
        .isCloseTo(0.005, withinPercentage(10));
  }

  @Test
  void aProfileWarnsOfPolyGThatAnEvaluationFindsEvenIfTheAssemblyHasSome() throws IOException {
    Path in = AwkwardSample.COBIONTS.folder(1);
    Path reads = folder.resolve("reads.kdb");
    MerqRun.ok("count", in.resolve("reads.fa"), in.resolve("poly-g.fa"), "-o", reads);
    Path assembly = folder.resolve("asm.fa");
    Files.writeString(assembly, Files.readString(in.resolve("hap1.fa")) + "G".repeat(30) + "\n");

    MerqRun profile = MerqRun.ok("profile", reads, "-o", folder.resolve("out"));
    Evaluated result = eval(new EvaluationOptions(List.of(reads), List.of(assembly)));

    assertThat(profile.err()).contains("[foreign-kmers]", "poly-G");
    assertThat(profile.out()).containsPattern("Nuclear length +(49\\d|50\\d),");
    assertThat(result.profile("nuclear_length")).isCloseTo(500_000, withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void theOrderOfAssembliesHasNoBearingAndBothHaplotypesSettleNothing(long seed)
      throws IOException {
    Path in = AwkwardSample.ORDER.folder(seed);
    List<String> reads = List.of(folder.resolve("reads.kdb").toString());
    MerqRun.ok("count", in.resolve("reads.fa"), "-o", reads.get(0));

    Evaluated bothFirst = eval(options(in, reads, "both.fa", "one.fa"));

    assertThat(bothFirst.profile("haploid_length")).isCloseTo(600_000, withinPercentage(2));
    assertThat(bothFirst.profile().get("status").getAsString()).isEqualTo("ok");
    assertThat(eval(options(in, reads, "one.fa", "both.fa")).profile())
        .isEqualTo(bothFirst.profile());
    assertThat(eval(options(in, reads, "both.fa")).codes()).contains("profile-uncertain");

    Evaluated told = eval(options(in, reads, "both.fa").genomeSize(650_000));

    assertThat(told.codes()).isEmpty();
    assertThat(told.profile("haploid_length")).isCloseTo(600_000, withinPercentage(2));
  }

  @Test
  void anInbredAssemblyWithDuplicationsStillSettlesItsFit() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String unique = sample.genome(300_000);
    List<String> genome = List.of(unique, unique.substring(0, 60_000));
    sample.reads("reads.fa", 30, genome);
    sample.write("asm.fa", genome);

    Evaluated result = eval(options(folder, List.of("reads.fa"), "asm.fa"));

    assertThat(result.profile().get("reason").getAsString()).contains("support the first");
    assertThat(result.profile("haploid_length")).isCloseTo(360_000, withinPercentage(2));
    assertThat(result.codes()).doesNotContain("profile-uncertain");
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void theErrorsOfVeryDeepReadsAreNoGenome(long seed) throws IOException {
    Path in = AwkwardSample.VERY_DEEP.folder(seed);

    Evaluated result = eval(options(in, List.of("reads.fa"), "asm.fa").ploidy(1));

    assertThat(result.profile("haploid_length")).isCloseTo(5000, withinPercentage(4));
    assertThat(result.profile("read_error_rate")).isCloseTo(0.002, withinPercentage(5));
    assertThat(result.assembly(0).get("completeness").getAsDouble()).isGreaterThan(99.5);
    assertThat(result.assembly(0).get("located_errors").getAsInt()).isZero();
  }

  @Test
  void theFitAllowsForDepthThatFollowsGc() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    StringBuilder ancestor = new StringBuilder();
    while (ancestor.length() < 600_000) {
      ancestor.append(sample.dna(2000, sample.random().nextDouble(0.27, 0.45)));
    }
    List<String> pair =
        Stream.generate(() -> sample.mutate(ancestor.toString(), 0.002)).limit(2).toList();
    Sequencer.GC_BIASED.write(
        sample.file("reads.fa"),
        pair.stream().map(bases -> bases.getBytes(US_ASCII)).toList(),
        25,
        1);
    sample.write("asm.fa", pair.subList(0, 1));

    Evaluated result = eval(options(folder, List.of("reads.fa"), "asm.fa"));

    assertThat(result.profile("haploid_length")).isCloseTo(600_000, withinPercentage(3));
    assertThat(result.profile("heterozygosity")).isCloseTo(0.004, withinPercentage(30));
  }

  private Evaluated eval(EvaluationOptions options) {
    return Evaluated.of(options, folder);
  }

  private static EvaluationOptions options(Path in, List<String> reads, String... assemblies) {
    return new EvaluationOptions(
        reads.stream().map(in::resolve).toList(), Stream.of(assemblies).map(in::resolve).toList());
  }
}
