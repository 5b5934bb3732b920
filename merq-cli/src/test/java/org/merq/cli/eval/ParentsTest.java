package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

/**
 * Parents that are assembled, wrong, soiled or alike, against the k-mers of the true haplotypes.
 */
class ParentsTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int LENGTH = 120_000;
  private static final int SWITCH = LENGTH * 4 / 5;
  private static final double DEPTH = 17;

  @TempDir Path folder;
  private RandomSample sample;
  private int results;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void assembledWrongAndSoiledParents(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> all = sample.haplotypes(LENGTH, 0.008, 8);
    List<String> mother = all.subList(0, 2);
    List<String> father = all.subList(2, 4);
    List<String> child = List.of(all.get(0), all.get(2));
    count("child", DEPTH, child);
    count("mother", DEPTH, mother);
    Set<String> maternal = markers(child, mother, father);
    Set<String> paternal = markers(child, father, mother);

    sample.write("mother.asm.fa", mother);
    sample.write("father.asm.fa", father);
    assertThat(hapmers("mother.asm.fa", "father.asm.fa").err()).doesNotContain("warning");
    assertThat(figure("maternal", "hapmers")).isCloseTo(maternal.size(), withinPercentage(2));
    assertThat(figure("paternal", "hapmers")).isCloseTo(paternal.size(), withinPercentage(2));

    count("sparse", 0.3, father);
    assertRefused(hapmers("mother.kdb", "sparse.kdb"), "the father's reads are too few");

    count("stranger1", DEPTH, all.subList(4, 6));
    count("stranger2", DEPTH, all.subList(6, 8));
    count("uncle", DEPTH, List.of(splice(all.get(2), LENGTH / 2, all.get(6)), all.get(3)));
    assertRefused(
        hapmers("stranger1.kdb", "stranger2.kdb"),
        "the mother (stranger1.kdb) and the father (stranger2.kdb) are not");
    assertRefused(hapmers("mother.kdb", "uncle.kdb"), "error: the father (uncle.kdb) is not");
    List<String> pair = writeSwitchedPair(child);
    assertThat(eval("--maternal", file("stranger1.kdb"), "--paternal", file("father.asm.fa")))
        .contains("The mother (stranger1.kdb) is not");
    assertThat(adjusted(0).isJsonNull()).isTrue();
    assertThat(assembly(0).get("completeness").getAsDouble()).isGreaterThan(80);

    for (double share : List.of(0.05, 0.1)) {
      sample.reads("own.fa", DEPTH * (1 - share), father);
      sample.reads("stray.fa", DEPTH * share, child);
      MerqRun.ok("count", file("own.fa"), file("stray.fa"), "-o", file(share + ".kdb"));
      assertThat(eval("--maternal", file("mother.kdb"), "--paternal", file(share + ".kdb")))
          .doesNotContain("warning");
      assertThat(figure("maternal", "hapmers")).isGreaterThan(0.9 * maternal.size());
      assertThat(figure("paternal", "stray_cutoff")).isPositive();
      assertHammingErrors(pair, maternal, paternal);
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void aSonsChromosomesAndHisBacteriumAreNoSignOfAWrongParent(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> autosomes = sample.haplotypes(LENGTH / 2, 0.004, 4);
    List<String> x = sample.haplotypes(LENGTH / 4, 0.004, 3);
    String y = sample.dna(LENGTH / 8, 0.4);
    count(
        "child",
        DEPTH,
        List.of(autosomes.get(0), autosomes.get(2), x.get(0), y, sample.dna(LENGTH / 2, 0.6)));
    count("mother", DEPTH, List.of(autosomes.get(0), autosomes.get(1), x.get(0), x.get(1)));
    count("father", DEPTH, List.of(autosomes.get(2), autosomes.get(3), x.get(2), y));

    MerqRun run = hapmers("mother.kdb", "father.kdb");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning", "stray");
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void aStandInGivesTheRatesOfACrossAndNoneOfOnePopulation(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    String ancestor = sample.genome(LENGTH);
    List<String> dams = population(sample.mutate(ancestor, 0.005), 0.002, 2);
    List<String> sires = population(sample.mutate(ancestor, 0.005), 0.002, 6);
    List<String> calf = List.of(dams.get(0), sires.get(0));
    count("child", DEPTH, calf);
    count("dam", DEPTH, dams);
    count("bull", DEPTH, sires.subList(2, 4));
    List<String> pair = writeSwitchedPair(calf);

    assertRefused(hapmers("dam.kdb", "bull.kdb"), "add --stand-in father");
    assertThat(hapmers("dam.kdb", "bull.kdb", "--stand-in", "father").err())
        .contains("[stand-in-parent]");
    Path sets = result();
    assertThat(eval("--hapmers", sets.resolve("dam.hapmer.kdb"), sets.resolve("bull.hapmer.kdb")))
        .contains("[stand-in-parent]");
    assertHammingErrors(
        pair, markers(calf, dams, sires.subList(0, 2)), markers(calf, sires.subList(0, 2), dams));

    List<String> herd = population(ancestor, 0.005, 6);
    Files.delete(file("child.kdb"));
    count("child", DEPTH, List.of(herd.get(0), herd.get(2)));
    writeSwitchedPair(List.of(herd.get(0), herd.get(2)));
    sample.write("mother.fa", herd.subList(0, 2));
    sample.write("other.fa", herd.subList(4, 6));
    sample.write("primary.fa", List.of(splice(herd.get(2), LENGTH / 2, herd.get(3))));
    assertThat(
            eval(
                "--maternal",
                file("mother.fa"),
                "--paternal",
                file("other.fa"),
                "--stand-in",
                "father"))
        .contains("[unreliable-markers]");
    assertThat(adjusted(0).isJsonNull()).isTrue();
    MerqRun oneHaplotype = hapmers("mother.fa", "primary.fa");
    assertThat(oneHaplotype.code()).isZero();
    assertThat(oneHaplotype.err()).contains("primary.fa only stands in for the father");
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void readySetsRememberWhatTheirParentsDatabaseLost(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> all = sample.haplotypes(LENGTH, 0.008, 4);
    List<String> child = List.of(all.get(0), all.get(2));
    count("child", DEPTH, child);
    sample.write("mother.fa", all.subList(0, 2));
    count("father", 9, all.subList(2, 4));
    MerqRun.ok("calc", "at-least", 3, file("father.kdb"), "-o", file("filtered.kdb"));
    List<String> pair = writeSwitchedPair(child);

    assertThat(hapmers("mother.fa", "father.kdb").err()).doesNotContain("warning");
    assertThat(hapmers("mother.fa", "filtered.kdb").err()).contains("[thin-parent]");
    Path sets = result();
    assertThat(
            eval(
                "--hapmers",
                sets.resolve("mother.hapmer.kdb"),
                sets.resolve("filtered.hapmer.kdb")))
        .contains("[thin-parent]");
    assertHammingErrors(
        pair,
        markers(child, all.subList(0, 2), all.subList(2, 4)),
        markers(child, all.subList(2, 4), all.subList(0, 2)));
  }

  /**
   * Over half of the genome the father has no markers, and one error can make a read of his look
   * maternal.
   */
  @ParameterizedTest
  @MethodSource(SEEDS)
  void readErrorsDoNotBinAReadThatHasNoMarkersOfItsOwn(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    List<String> all = sample.haplotypes(2 * LENGTH, 0.005, 4);
    count("child", DEPTH, List.of(all.get(0), all.get(2)));
    count("mother", DEPTH, List.of(all.get(0), splice(all.get(1), LENGTH, all.get(2))));
    count("father", DEPTH, all.subList(2, 4));
    StringBuilder reads = new StringBuilder();
    for (int parent = 0; parent < 2; parent++) {
      new Sequencer(18_000, 0.01, 0.005, 0)
          .write(
              file("part.fa"), List.of(all.get(2 * parent).getBytes(US_ASCII)), 25, seed + parent);
      reads.append(
          Files.readString(file("part.fa")).replace(">r", parent == 0 ? ">maternal" : ">paternal"));
    }
    Files.writeString(file("ont.fa"), reads);
    assertThat(hapmers("mother.kdb", "father.kdb").code()).isZero();

    MerqRun.ok(
        "bin",
        "--hapmers",
        result().resolve("mother.hapmer.kdb"),
        result().resolve("father.hapmer.kdb"),
        file("ont.fa"),
        "--unpaired",
        "--no-gzip",
        "--per-read",
        "-o",
        file("bins"));

    List<List<String>> rows = Results.rows(file("bins/reads.tsv"));
    Multiset<String> outcomes =
        HashMultiset.create(Lists.transform(rows, row -> row.get(0) + " " + row.get(4)));
    assertThat(
            rows.stream()
                .filter(
                    row ->
                        row.get(0).equals("paternal")
                            && !row.get(2).equals("0")
                            && row.get(3).equals("0")))
        .hasSizeGreaterThan(10);
    assertThat(outcomes.count("paternal maternal")).isLessThanOrEqualTo(5);
    assertThat((double) outcomes.count("maternal maternal"))
        .isGreaterThan(
            0.97 * (double) rows.stream().filter(row -> row.get(0).equals("maternal")).count());
  }

  /**
   * Haplotypes that draw their alleles from one pool, whose frequencies are those of neutral
   * variants.
   */
  private List<String> population(String ancestor, double heterozygosity, int size) {
    String variants = sample.mutate(ancestor, 4.6 * heterozygosity);
    List<StringBuilder> members =
        Stream.generate(() -> new StringBuilder(ancestor)).limit(size).toList();
    for (int at = 0; at < ancestor.length(); at++) {
      double frequency = Math.pow(100, -sample.random().nextDouble());
      for (StringBuilder member : members) {
        if (sample.random().nextDouble() < frequency) {
          member.setCharAt(at, variants.charAt(at));
        }
      }
    }
    return members.stream().map(StringBuilder::toString).toList();
  }

  private static String splice(String first, int at, String second) {
    return first.substring(0, at) + second.substring(at);
  }

  private static Set<String> markers(List<String> child, List<String> parent, List<String> other) {
    Set<String> markers = kmers(child);
    markers.retainAll(kmers(parent));
    markers.removeAll(kmers(other));
    return markers;
  }

  /** All haplotypes are of one strand. */
  private static Set<String> kmers(List<String> sequences) {
    Set<String> kmers = Sets.newHashSetWithExpectedSize(2 * LENGTH);
    for (String bases : sequences) {
      for (int end = KmerSpec.DEFAULT_K; end <= bases.length(); end++) {
        kmers.add(bases.substring(end - KmerSpec.DEFAULT_K, end));
      }
    }
    return kmers;
  }

  /** Each assembly ends in a fifth of the other haplotype. */
  private List<String> writeSwitchedPair(List<String> child) throws IOException {
    List<String> pair =
        List.of(
            splice(child.get(0), SWITCH, child.get(1)), splice(child.get(1), SWITCH, child.get(0)));
    sample.write("hap1.fa", pair.subList(0, 1));
    sample.write("hap2.fa", pair.subList(1, 2));
    return pair;
  }

  private void assertHammingErrors(List<String> pair, Set<String> maternal, Set<String> paternal)
      throws IOException {
    for (int i = 0; i < 2; i++) {
      Set<String> held = kmers(pair.subList(i, i + 1));
      double mothers = Sets.intersection(maternal, held).size();
      double fathers = Sets.intersection(paternal, held).size();
      assertThat(adjusted(i).getAsDouble())
          .isCloseTo(Math.min(mothers, fathers) / (mothers + fathers), within(0.03));
    }
  }

  private void assertRefused(MerqRun run, String cause) {
    assertThat(run.code()).as(run.err()).isOne();
    assertThat(run.err()).contains(cause);
    assertThat(result()).doesNotExist();
  }

  private void count(String name, double depth, List<String> haplotypes) throws IOException {
    sample.reads(name + ".reads.fa", depth, haplotypes);
    MerqRun.ok("count", file(name + ".reads.fa"), "-o", file(name + ".kdb"));
  }

  private MerqRun hapmers(String mother, String father, Object... options) {
    return run(List.of("hapmers", file(mother), file(father), file("child.kdb")), options);
  }

  /** Returns the messages. */
  private String eval(Object... options) {
    MerqRun run =
        run(
            List.of(
                "eval",
                file("child.kdb"),
                file("hap1.fa"),
                file("hap2.fa"),
                "--skip",
                "plots,wig,bigwig,errors"),
            options);
    assertThat(run.code()).as(run.err()).isZero();
    return run.err();
  }

  private MerqRun run(List<Object> command, Object... options) {
    results++;
    return MerqRun.of(
        Streams.concat(command.stream(), Stream.of(options), Stream.of("-o", result())).toArray());
  }

  /** The last run's folder. */
  private Path result() {
    return file("result" + results);
  }

  private double figure(String parent, String column) throws IOException {
    List<List<String>> rows = Results.rows(result().resolve("hapmers.tsv"));
    return Double.parseDouble(
        rows.get(parent.equals("maternal") ? 1 : 2).get(rows.get(0).indexOf(column)));
  }

  private JsonObject assembly(int index) throws IOException {
    return Results.summary(result()).getAsJsonArray("assemblies").get(index).getAsJsonObject();
  }

  private JsonElement adjusted(int index) throws IOException {
    return assembly(index).getAsJsonObject("phasing").get("hamming_error_rate_adjusted");
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
