package org.merq.cli.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.RandomSample;

/** What assemblers and users bring, through eval and fix with their defaults. */
class FixingCasesTest {
  private static final String GAP = "N".repeat(100);
  private static final String QUICK = "--skip=plots";

  @TempDir Path folder;

  @Test
  void aHaplotigAcrossTheBreakBetweenTwoContigsGoesAndTheyStay() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 200_000, 0.005);
    genome.evaluate(
        List.of(
            genome.first(0, 30_000), genome.first(30_000, 200_000), genome.second(15_000, 85_000)));

    genome.fix();

    assertThat(genome.score()).isEqualTo(new TrueGenome.Score(0, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void contigsThatOverlapContainAndSpanEachOtherLeaveTheGenomeOnce(long seed) throws IOException {
    int length = 300_000;
    TrueGenome genome =
        TrueGenome.diploid(folder, seed, length, List.of(0.002, 0.005, 0.015).get((int) seed % 3));
    SplittableRandom random = genome.sample.random();
    List<int[]> spans = new ArrayList<>();
    for (int end = 0; end < length; ) {
      int start = Math.max(0, end - (random.nextBoolean() ? 0 : random.nextInt(5_000, 30_000)));
      end = Math.min(length, end + random.nextInt(20_000, 120_000));
      spans.add(new int[] {start, end});
    }
    random
        .ints(3, 0, length - 50_000)
        .boxed()
        .toList()
        .forEach(start -> spans.add(new int[] {start, start + random.nextInt(15_000, 50_000)}));
    genome.evaluate(
        spans.stream()
            .map(span -> genome.haplotypes.get(random.nextInt(2)).substring(span[0], span[1]))
            .map(bases -> random.nextBoolean() ? bases : NaiveKmers.reverseComplement(bases))
            .toList(),
        QUICK);

    genome.fix();

    assertHoldsTheGenomeOnce(genome);
  }

  @Test
  void theMoreAccurateCopyOfAnOverlapStays() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 200_000, 0.005);
    String worse = genome.sample.mutate(genome.first(110_000, 140_000), 0.001);
    genome.evaluate(
        List.of(genome.first(0, 110_000) + worse, genome.second(110_000, 200_000)), QUICK);

    genome.fix("--purge");

    assertHoldsTheGenomeOnce(genome);
  }

  @Test
  void aScaffoldLosesItsHaplotigsAndIsNotBrokenWhereTheyWere() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 250_000, 0.01);
    genome.evaluate(
        List.of(
            String.join(
                GAP,
                genome.first(0, 75_000),
                genome.second(50_000, 75_000),
                genome.first(75_000, 150_000),
                NaiveKmers.reverseComplement(genome.second(155_000, 180_000)),
                genome.first(150_000, 250_000))),
        QUICK);

    genome.fix();

    assertThat(genome.fixed()).hasSize(1);
    assertHoldsTheGenomeOnce(genome);
  }

  @Test
  void haplotigsOfMostOfTheGenomeAreFalseDuplication() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 300_000, 0.02);
    genome.evaluate(doubled(genome, 0.65), QUICK);

    genome.fix();

    JsonObject copies = Results.assembly(folder.resolve("out"), 0);
    assertThat(copies.get("false_duplication_bases").getAsDouble())
        .isCloseTo(2 * 195_000, withinPercentage(3));
    assertThat(copies.get("collapsed_bases").getAsLong()).isZero();
    assertHoldsTheGenomeOnce(genome);
  }

  @Test
  void nearlyAllOfTheGenomeTwiceIsTwoHaplotypesUnlessOneIsMeant() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 300_000, 0.033);

    assertThat(genome.evaluate(doubled(genome, 0.96)).out()).contains("asm holds 2 haplotypes");
    assertThat(folder.resolve("out/report.html")).content(UTF_8).contains("asm holds 2 haplotypes");
    assertThat(genome.fix().err()).contains("--haplotypes 1", "0 removals");

    genome.evaluate(doubled(genome, 0.96), "--haplotypes=1", QUICK);
    genome.fix();
    assertHoldsTheGenomeOnce(genome);
  }

  @Test
  void anotherIndividualsKmersGiveNoQvAndNoEditThatTheLongReadsContradict() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 200_000, 0.001);
    String relative = genome.sample.mutate(genome.haplotypes.get(0), 0.0005);
    genome.sample.reads("short.fa", 20, List.of(relative, genome.sample.mutate(relative, 0.001)));

    assertThat(genome.evaluate(List.of(genome.haplotypes.get(0))).err())
        .contains("[other-individual]");
    genome.fix("--edits");

    assertThat(Results.assembly(folder.resolve("out"), 0).get("qv_quoted").isJsonNull()).isTrue();
    assertThat(genome.score().errors()).isZero();
  }

  @Test
  void aFewPlacesWhereTheLibrariesDisagreeAreNotEditedThoughTrueErrorsAre() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 100_000, 0.002);
    genome.sample.reads(
        "short.fa",
        20,
        genome.haplotypes.stream().map(bases -> substitute(bases, 20_000)).toList());
    genome.evaluate(List.of(substitute(genome.haplotypes.get(0), 60_000)), QUICK);

    genome.fix();

    assertThat(genome.fixed()).containsValue(genome.haplotypes.get(0));
    assertThat(folder.resolve("out/tracks/asm.unverified.bed"))
        .content()
        .contains("\t19980\t20021\tdisputed");
  }

  @Test
  void aHomologInTheWrongFileIsNamedAndKept() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 1, 200_000, 0.005);
    genome.sample.write(
        "hap1.fa",
        List.of(
            genome.first(0, 170_000),
            genome.first(170_000, 200_000),
            genome.second(170_000, 200_000)));
    genome.sample.write("hap2.fa", List.of(genome.second(0, 170_000)));

    assertThat(genome.evaluate(folder.resolve("hap1.fa"), folder.resolve("hap2.fa")).out())
        .contains("Relation: haplotypes");
    genome.fix();

    assertThat(folder.resolve("out/faults.tsv")).content().contains("misplaced");
    assertThat(folder.resolve("fixed/hap1.fa")).hasSameBinaryContentAs(folder.resolve("hap1.fa"));
  }

  @Test
  void aWrongBaseInASatelliteIsCorrectedOrLeft() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    Map<Integer, String> variants =
        Map.of(1, "GGTAT", 8, "AGAAT", 15, "GGTAT", 19, "TGAAT", 25, "GTAGT", 27, "GCAAT");
    String array =
        IntStream.range(0, 28)
            .mapToObj(unit -> variants.getOrDefault(unit, "GGAAT"))
            .collect(Collectors.joining());
    String truth = sample.dna(50_000, 0.41) + array + sample.dna(50_000, 0.41);
    String flawed = truth.substring(0, 50_050) + "A" + truth.substring(50_051);
    TrueGenome genome = new TrueGenome(sample, List.of(truth));
    Files.copy(
        sample.file("hifi.fa"), sample.file("short.fa"), StandardCopyOption.REPLACE_EXISTING);
    genome.evaluate(List.of(flawed), QUICK);

    genome.fix();

    assertThat(genome.fixed().get("s0")).isIn(truth, flawed);
  }

  private static List<String> doubled(TrueGenome genome, double share) {
    List<String> contigs =
        new ArrayList<>(RandomSample.pieces(genome.haplotypes.get(0), 100_000, 100_000));
    contigs.addAll(RandomSample.pieces(genome.haplotypes.get(1), 50_000, (int) (50_000 * share)));
    return contigs;
  }

  private static String substitute(String bases, int at) {
    return bases.substring(0, at) + (bases.charAt(at) == 'A' ? 'C' : 'A') + bases.substring(at + 1);
  }

  /** Each trimmed end keeps a shared k-mer, and a contig its last 200 bases. */
  private static void assertHoldsTheGenomeOnce(TrueGenome genome) throws IOException {
    TrueGenome.Score score = genome.score();
    assertThat(score.errors()).isZero();
    assertThat(score.lacking()).isLessThan(10);
    assertThat(score.extra()).isLessThan(1000);
  }
}
