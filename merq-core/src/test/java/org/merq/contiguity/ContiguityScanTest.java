package org.merq.contiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContiguityScanTest {
  private static final Pattern GAP = Pattern.compile("[NnXx]+");
  private static final Pattern CONTIG = Pattern.compile("[^NnXx]+");

  @TempDir Path folder;

  @Test
  void equalsRegularExpressionsOnRandomAssemblies() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<String> sequences =
          IntStream.rangeClosed(0, random.nextInt(12)).mapToObj(i -> scaffold(random)).toList();
      List<String> gaps = new ArrayList<>();
      Contiguity found =
          Scans.of(
              sequences,
              Optional.empty(),
              folder,
              gap -> gaps.add(place(gap.sequence(), gap.start(), gap.end())));

      assertMatches(found.scaffolds(), sequences.stream().map(String::length).toList(), random);
      assertMatches(found.contigs(), lengths(CONTIG, sequences), random);
      assertMatches(found.gaps(), lengths(GAP, sequences), random);
      assertThat(gaps)
          .isEqualTo(
              IntStream.range(0, sequences.size())
                  .boxed()
                  .flatMap(
                      i ->
                          GAP.matcher(sequences.get(i))
                              .results()
                              .map(gap -> place(i, gap.start(), gap.end())))
                  .toList());
      String all = String.join("", sequences);
      assertThat(found.bases())
          .isEqualTo(
              new Contiguity.BaseCounts(
                  count(all, "Aa"),
                  count(all, "Cc"),
                  count(all, "Gg"),
                  count(all, "Tt"),
                  all.chars().filter(Character::isLowerCase).count()));
    }
  }

  @Test
  void gcLeavesOutGapsAndAmbiguousLetters() {
    assertThat(scan("GgCANNSS").bases().gc()).hasValue(0.75);
    assertThat(scan("NNNN").bases().gc()).isEmpty();
    assertThat(scan("").scaffolds().count()).isZero();
    assertThat(scan("NNNN").contigs().n50()).isEmpty();
  }

  private Contiguity scan(String sequence) {
    return Scans.of(List.of(sequence), Optional.empty(), folder, gap -> {});
  }

  private static String scaffold(Random random) {
    StringBuilder letters = new StringBuilder();
    for (int piece = random.nextInt(7); piece >= 0; piece--) {
      String alphabet =
          List.of("ACGT", "ACGTacgt", "ACGTRYSWKMBDHVrysw-", "N", "NnXx").get(random.nextInt(5));
      for (int i = 1 + random.nextInt(1 << random.nextInt(13)); i > 0; i--) {
        letters.append(alphabet.charAt(random.nextInt(alphabet.length())));
      }
    }
    return letters.toString();
  }

  private static void assertMatches(Lengths found, List<Integer> lengths, Random random) {
    List<Integer> sorted = lengths.stream().sorted(Comparator.reverseOrder()).toList();
    long sum = sorted.stream().mapToLong(length -> length).sum();
    long genome = 1 + random.nextLong(3 * sum + 1);
    assertThat(found.count()).isEqualTo(sorted.size());
    assertThat(found.sum()).isEqualTo(sum);
    assertThat(found.lx(50)).isEqualTo(rank(sorted, 50, sum));
    assertThat(found.lx(90)).isEqualTo(rank(sorted, 90, sum));
    assertThat(found.lg50(genome)).isEqualTo(rank(sorted, 50, genome));
    assertThat(found.n50()).isEqualTo(at(sorted, rank(sorted, 50, sum)));
    assertThat(found.ng50(genome)).isEqualTo(at(sorted, rank(sorted, 50, genome)));
    assertThat(found.sumOfLongest(3)).isEqualTo(sorted.stream().limit(3).mapToLong(n -> n).sum());
    assertThat(found.aun())
        .isCloseTo(sorted.stream().mapToDouble(n -> (double) n * n / sum).sum(), within(1e-6));
  }

  private static OptionalLong rank(List<Integer> sorted, int percent, long whole) {
    long sum = 0;
    for (int i = 0; i < sorted.size(); i++) {
      sum += sorted.get(i);
      if (100 * sum >= percent * whole) {
        return OptionalLong.of(i + 1);
      }
    }
    return OptionalLong.empty();
  }

  private static OptionalLong at(List<Integer> sorted, OptionalLong rank) {
    return rank.isEmpty() ? rank : OptionalLong.of(sorted.get((int) rank.getAsLong() - 1));
  }

  private static List<Integer> lengths(Pattern pattern, List<String> sequences) {
    return sequences.stream()
        .flatMap(sequence -> pattern.matcher(sequence).results())
        .map(match -> match.end() - match.start())
        .toList();
  }

  private static long count(String text, String letters) {
    return text.chars().filter(letter -> letters.indexOf(letter) >= 0).count();
  }

  private static String place(int sequence, long start, long end) {
    return sequence + ":" + start + "-" + end;
  }
}
