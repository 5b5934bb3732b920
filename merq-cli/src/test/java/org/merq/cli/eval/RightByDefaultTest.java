package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

/** Inputs that once gave a wrong figure by default. Each now gives the true one, or none. */
class RightByDefaultTest {
  @TempDir Path folder;
  private RandomSample sample;

  static LongStream seeds() {
    return Evaluated.seeds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsThatAreAllAtTheCapPurgeNothing(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    String repeat = dna(8000);
    List<String> contigs = List.of(dna(20_000) + repeat, repeat + dna(20_000));
    sample.write("asm.fa", contigs);
    sample.reads("reads.fa", 300, contigs);

    Evaluated run = eval(counted(2, 255, 0), "asm.fa");

    assertThat(run.codes()).contains("counts-capped");
    assertNull(run, "false_duplication_bases", "purgeable_bases");
    assertThat(file("out/tracks/asm.false-dup.bed")).isEmptyFile();
    MerqRun.ok("fix", file("out"), "--purge", "-o", file("fixed"));
    assertThat(Results.fasta(file("fixed/asm.fa")).values()).containsExactlyElementsOf(contigs);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSatellitePastTheCapOrTheCeilingIsNeitherDuplicatedNorWrong(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    String first = dna(150_000);
    String array = dna(500).repeat(100);
    UnaryOperator<String> withArray =
        bases -> bases.substring(0, 75_000) + array + bases.substring(75_000);
    sample.write("asm.fa", List.of(withArray.apply(flawed(first, 20))));
    sample.reads(
        "reads.fa",
        20,
        List.of(withArray.apply(first), withArray.apply(sample.mutate(first, 0.005))));

    Evaluated capped = eval(counted(2, 255, 0), "asm.fa");

    assertThat(number(capped, "false_duplication_bases")).isZero();
    assertThat(number(capped, "qv")).isCloseTo(40, within(0.5));
    assertThat(number(capped, "qv_quoted")).isCloseTo(40, within(1.0));
    assertThat(number(capped, "safe_edits")).isBetween(14.0, 20.0);
    assertNull(capped, "collapsed_bases");
    assertThat(capped.profile().get("haploid_length").isJsonNull()).isTrue();

    MerqRun.ok(
        "calc", "union-sum", file("dump-2.txt"), file("dump-2.txt"), "output", file("sum.kdb"));
    assertThat(eval("sum.kdb", "asm.fa").profile().get("haploid_length").isJsonNull()).isTrue();

    MerqRun.ok("calc", "less-than", 256, file("reads.kdb"), "output", file("cut.kdb"));
    for (String database : List.of("cut.kdb", counted(1, 0, 255))) {
      Evaluated cut = eval(database, "asm.fa");
      assertThat(cut.codes()).containsExactly("repeats-dropped");
      assertNull(cut, "qv", "qv_quoted", "ebp_code");
      assertThat(cut.profile().get("haploid_length").isJsonNull()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFilteredDatabaseGivesABoundAndNoWrongEdit(long seed) throws IOException {
    List<String> pair = pair(seed, 300_000, 3, 10);
    MerqRun.ok("calc", "greater-than", 3, file("reads.fa"), "output", file("f.kdb"));

    Evaluated run = eval("f.kdb", "hap1.fa", "hap2.fa");

    assertThat(run.codes()).containsExactly("singletons-dropped");
    assertNull(run, "qv");
    assertThat(number(run, "qv_lower_bound")).isLessThanOrEqualTo(50);
    assertThat(run.assembly(0).get("qv_quoted_is_bound").getAsBoolean()).isTrue();
    MerqRun.ok("fix", file("out"), "-o", file("fixed"));
    for (int i = 0; i < 2; i++) {
      assertThat(
              differences(
                  Results.fasta(file("fixed/hap" + (i + 1) + ".fa")).get("s0"), pair.get(i)))
          .isLessThanOrEqualTo(3);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void compressedKmersGiveNoQvCodeOrSize(long seed) throws IOException {
    pair(seed, 100_000, 10, 20);
    MerqRun.ok("count", "--compress", file("reads.fa"), "-o", file("c.kdb"));

    Evaluated run = eval("c.kdb", "hap1.fa");

    assertThat(run.codes()).containsExactly("compressed-kmers");
    assertNull(run, "qv_quoted", "qv_lower_bound", "ebp_code");
    assertThat(run.profile().get("haploid_length").isJsonNull()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void duplicatesLeaveTheChecklistCompleteAndTheQvTrue(long seed) throws IOException {
    pair(seed, 200_000, 20, 13);
    List<String> reads =
        new ArrayList<>(
            Files.readAllLines(file("reads.fa")).stream()
                .filter(line -> !line.startsWith(">"))
                .toList());
    reads.addAll(List.copyOf(reads.subList(0, reads.size() * 55 / 100)));
    sample.write("reads.fa", reads);

    Evaluated run = eval("reads.fa", "hap1.fa", "hap2.fa");

    assertThat(run.codes()).isEmpty();
    assertThat(run.json().getAsJsonObject("combined").get("completeness").getAsDouble())
        .as("Merqury's")
        .isLessThan(75);
    assertThat(Results.rows(file("out/checklist.tsv")))
        .filteredOn(row -> row.contains("completeness"))
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(row)
                    .contains("met")
                    .anyMatch(cell -> cell.matches("1(\\.0*)?|0\\.99[5-9]\\d*")));
    assertThat(number(run, "qv_quoted")).isCloseTo(40, within(1.0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void errorsAreFoundAboveThePeakOfReadErrors(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    String virus = dna(5000);
    sample.write("asm.fa", List.of(flawed(virus, 5)));
    sample.reads("reads.fa", 10_000, List.of(virus));

    Evaluated run = eval("reads.fa", "asm.fa");

    assertThat(number(run, "located_errors")).isEqualTo(5);
    assertThat(number(run, "qv_quoted")).isCloseTo(30, within(0.3));
    assertThat(run.profile("haploid_length")).isCloseTo(5000, withinPercentage(6));
    MerqRun.ok("fix", file("out"), "-o", file("fixed"));
    assertThat(Results.fasta(file("fixed/asm.fa"))).containsValue(virus);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readsOfRnaGiveNoQvAndOneWarning(long seed) throws IOException {
    List<String> pair = pair(seed, 200_000, 15, 0);
    StringBuilder all = new StringBuilder();
    for (int gene = 0; gene < 196_000; gene += 4000) {
      int start = gene;
      sample.reads(
          "gene.fa",
          Math.exp(sample.random().nextGaussian(2.5, 1.5)),
          pair.stream()
              .map(
                  bases ->
                      String.join(
                              "",
                              RandomSample.pieces(bases.substring(start, start + 3500), 700, 400))
                          + "A".repeat(40))
              .toList());
      all.append(Files.readString(file("gene.fa")));
    }
    Files.writeString(file("reads.fa"), all);

    Evaluated run = eval("reads.fa", "hap1.fa", "hap2.fa");

    assertThat(run.codes()).containsExactly("not-whole-genome");
    assertNull(run, "qv", "qv_quoted", "completeness");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachUnsuitableInputHasItsOneCause(long seed) throws IOException {
    List<String> pair = pair(seed, 100_000, 10, 15);
    sample.write("other.fa", List.of(dna(100_000)));
    sample.reads(
        "bisulfite.fa",
        8,
        pair.stream()
            .flatMap(bases -> Stream.of(bases.replace('C', 'T'), bases.replace('G', 'A')))
            .toList());
    sample.reads(
        "tags.fa",
        20,
        pair.stream().flatMap(bases -> RandomSample.pieces(bases, 1200, 240).stream()).toList());

    sample.write(
        "reads.fa",
        Files.readAllLines(file("reads.fa")).stream()
            .filter(line -> !line.startsWith(">"))
            .toList());

    Map<String, Evaluated> runs =
        Map.of(
            "reads-as-assembly", eval("hap1.fa", "reads.fa"),
            "assembly-as-reads", eval("hap1.fa", "hap2.fa"),
            "unrelated-reads", eval("reads.fa", "other.fa"),
            "k-too-small", eval("reads.fa", "hap1.fa", "hap2.fa", "-k9"),
            "converted-reads", eval("bisulfite.fa", "hap1.fa", "hap2.fa"),
            "not-whole-genome", eval("tags.fa", "hap1.fa"));

    runs.forEach(
        (cause, run) -> {
          assertThat(run.codes()).containsExactly(cause);
          assertNull(run, "qv", "qv_quoted", "completeness", "false_duplication_bases");
          assertThat(run.profile().get("haploid_length").isJsonNull())
              .as(cause)
              .isEqualTo(!cause.equals("unrelated-reads"));
        });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anotherIndividualsReadsGiveNoQvAndNoEdit(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> four = population(300_000, 4);
    sample.write("hap1.fa", List.of(flawed(four.get(0), 10)));
    sample.write("hap2.fa", List.of(flawed(four.get(1), 10)));
    sample.reads("own.fa", 18, four.subList(0, 2));
    sample.reads("stranger.fa", 18, four.subList(2, 4));
    sample.reads("parent.fa", 18, four.subList(1, 3));

    for (String reads : List.of("stranger.fa", "parent.fa")) {
      Evaluated run = eval(reads, "hap1.fa", "hap2.fa");
      assertThat(run.codes()).containsExactly("other-individual");
      assertNull(run, "qv", "qv_quoted", "safe_edits");
      assertThat(Results.text(file("out/tracks/hap1.errors.vcf.gz")).lines())
          .allMatch(line -> line.startsWith("#"));
      assertThat(Results.rows(file("out/errors.tsv"))).noneMatch(row -> row.contains("hap1"));
      MerqRun.ok("fix", file("out"), "-o", file("fixed-" + reads));
      assertThat(Results.fasta(file("fixed-" + reads + "/hap1.fa")))
          .isEqualTo(Results.fasta(file("hap1.fa")));
    }
    assertThat(identity(eval("own.fa", "hap1.fa", "hap2.fa"))).isEqualTo("same-individual");
    assertThat(identity(eval("stranger.fa", "hap1.fa"))).isEqualTo("not-checked");
    assertThat(file("out/report.html")).content().contains("Identity was not checked");
  }

  @Test
  void anIndividualThatSharesNoVariantIsAnotherToo() throws IOException {
    sample = new RandomSample(folder, 1);
    List<String> four = sample.haplotypes(200_000, 0.002, 4);
    sample.write("hap1.fa", four.subList(0, 1));
    sample.write("hap2.fa", four.subList(1, 2));
    sample.reads("reads.fa", 18, four.subList(2, 4));

    assertThat(eval("reads.fa", "hap1.fa", "hap2.fa").codes()).containsExactly("other-individual");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void flawedAssembliesOfOneIndividualAreNotTakenForAnothers(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> pair = population(300_000, 2);
    sample.reads("reads.fa", 18, pair);
    MerqRun.ok("count", file("reads.fa"), "-o", file("reads.kdb"));
    sample.write("one.fa", List.of(flawed(pair.get(0), 60)));
    sample.write("version.fa", List.of(flawed(pair.get(0), 150)));
    sample.write("unpolished.fa", List.of(flawed(pair.get(1), 600)));
    sample.write(
        "half-collapsed.fa",
        List.of(flawed(pair.get(1).substring(0, 150_000) + pair.get(0).substring(150_000), 70)));

    for (String second : List.of("version.fa", "unpolished.fa", "half-collapsed.fa")) {
      Evaluated run = eval("reads.kdb", "one.fa", second);
      assertThat(run.codes()).as(second).isEmpty();
      assertThat(number(run, "qv_quoted")).as(second).isCloseTo(37, within(1.0));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStrongGcBiasDoesNotRaiseThePloidy(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    String first =
        Stream.generate(() -> sample.dna(8000, sample.random().nextDouble(0.27, 0.45)))
            .limit(40)
            .collect(Collectors.joining());
    sample.write("asm.fa", List.of(first));
    Sequencer.GC_BIASED.write(
        file("reads.fa"),
        Stream.of(first, sample.mutate(first, 0.01))
            .map(bases -> bases.getBytes(US_ASCII))
            .toList(),
        20,
        seed);

    Evaluated run = eval("reads.fa", "asm.fa");

    assertThat(run.profile("ploidy")).isEqualTo(2);
    assertThat(run.profile("haploid_length")).isCloseTo(320_000, withinPercentage(6));
  }

  @Test
  void aProfileNeedsAKAsLargeAsAnEvaluationDoes() throws IOException {
    pair(1, 100_000, 0, 15);

    MerqRun run = MerqRun.of("profile", "-k9", file("reads.fa"), "-o", file("profile"));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("[k-too-small]");
    assertThat(run.out()).doesNotContain("Haploid length");
  }

  @Test
  void calcCarriesOnWhatItsResultCanVouchFor() throws IOException {
    pair(1, 50_000, 5, 15);
    Map<String, List<String>> expected =
        Map.of(
            "at-most 99 [ greater-than 2 R ]",
                List.of("content\treads", "dropped_below\t3", "dropped_above\t99"),
            "union-sum [ at-least 2 R ] [ at-least 3 R ]",
                List.of("content\treads", "dropped_below\t4"),
            "union-sum R A", List.of("content\tderived"),
            "greater-than 1 A", List.of("content\tassembly"),
            "difference R A", List.of("content\tderived", "dropped_below\tNA"));
    for (Map.Entry<String, List<String>> entry : expected.entrySet()) {
      Files.deleteIfExists(file("x.kdb"));
      Stream<Object> words =
          Stream.of(entry.getKey().split(" "))
              .map(
                  word ->
                      word.equals("R")
                          ? file("reads.fa")
                          : word.equals("A") ? file("hap1.fa") : word);
      MerqRun.ok(Stream.concat(Stream.of("calc", "-o", file("x.kdb")), words).toArray());
      assertThat(MerqRun.ok("info", file("x.kdb")).out().lines())
          .as(entry.getKey())
          .containsAll(entry.getValue());
    }

    MerqRun.ok("calc", "divide-round", 3, file("reads.fa"), "output", file("third.kdb"));
    Evaluated run = eval("third.kdb", "hap1.fa");
    assertThat(run.codes()).contains("derived-database");
    assertThat(number(run, "qv")).isCloseTo(40, within(1.0));
    assertNull(run, "qv_quoted", "false_duplication_bases");
  }

  /** Writes a pair with so many errors each, and its reads; returns the true haplotypes. */
  private List<String> pair(long seed, int length, int errors, int depth) throws IOException {
    sample = new RandomSample(folder, seed);
    String first = dna(length);
    List<String> pair = List.of(first, sample.mutate(first, 0.005));
    sample.write("hap1.fa", List.of(flawed(pair.get(0), errors)));
    sample.write("hap2.fa", List.of(flawed(pair.get(1), errors)));
    sample.reads("reads.fa", depth, pair);
    return pair;
  }

  /**
   * Haplotypes that draw on one set of variants, most of them rare. Two differ at 0.1% of their
   * bases.
   */
  private List<String> population(int length, int count) {
    String ancestor = dna(length);
    List<StringBuilder> haplotypes =
        Stream.generate(() -> new StringBuilder(ancestor)).limit(count).toList();
    for (int site = 0; site < length / 250; site++) {
      int at = sample.random().nextInt(length);
      double frequency = Math.pow(sample.random().nextDouble(), 2);
      haplotypes.stream()
          .filter(unused -> sample.random().nextDouble() < frequency)
          .forEach(one -> one.setCharAt(at, other(ancestor.charAt(at))));
    }
    return haplotypes.stream().map(String::new).toList();
  }

  /** One substitution in each of so many equal stretches. */
  private String flawed(String bases, int errors) {
    StringBuilder wrong = new StringBuilder(bases);
    int step = bases.length() / Math.max(1, errors);
    for (int i = 0; i < errors; i++) {
      int at = i * step + sample.random().nextInt(50, step - 50);
      wrong.setCharAt(at, other(bases.charAt(at)));
    }
    return wrong.toString();
  }

  private static char other(char base) {
    return "CGTA".charAt("ACGT".indexOf(base));
  }

  private static long differences(String one, String other) {
    assertThat(one).hasSameSizeAs(other);
    return IntStream.range(0, one.length()).filter(i -> one.charAt(i) != other.charAt(i)).count();
  }

  /** The reads as another counter would keep them, in a dump that records none of its limits. */
  private String counted(long floor, long cap, long ceiling) throws IOException {
    if (!Files.exists(file("reads.kdb"))) {
      MerqRun.ok("count", file("reads.fa"), "-o", file("reads.kdb"));
    }
    List<String> lines = new ArrayList<>();
    for (String line : MerqRun.ok("dump", file("reads.kdb")).out().lines().toList()) {
      long count = Long.parseLong(line.substring(22));
      if (count >= floor && (ceiling == 0 || count <= ceiling)) {
        lines.add(line.substring(0, 22) + (cap > 0 ? Math.min(cap, count) : count));
      }
    }
    return Files.write(file("dump-" + floor + ".txt"), lines).getFileName().toString();
  }

  /** Runs the command, which draws the report, into {@code out}. */
  private Evaluated eval(String... words) throws IOException {
    if (Files.exists(file("out"))) {
      MoreFiles.deleteRecursively(file("out"), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Stream<Object> inputs = Stream.of(words).map(word -> word.startsWith("-") ? word : file(word));
    MerqRun.ok(
        Stream.concat(Stream.of("eval", "-t1", "--skip=plots,wig", "-o", file("out")), inputs)
            .toArray());
    Summary summary = SummaryJson.read(file("out"));
    return new Evaluated(Results.summary(file("out")), summary.warnings());
  }

  private static String identity(Evaluated run) {
    return run.json().getAsJsonObject("reads").get("identity").getAsString();
  }

  private static double number(Evaluated run, String key) {
    return run.assembly(0).get(key).getAsDouble();
  }

  private static void assertNull(Evaluated run, String... keys) {
    for (String key : keys) {
      assertThat(run.assembly(0).get(key).isJsonNull())
          .as("%s after %s", key, run.codes())
          .isTrue();
    }
  }

  private String dna(int length) {
    return sample.dna(length, 0.41);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
