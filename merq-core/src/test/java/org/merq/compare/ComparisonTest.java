package org.merq.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.kmer.CountLimits;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class ComparisonTest {
  @TempDir Path folder;

  private KmerDatabase open(String name, int k, Map<String, Long> counts, Job job) {
    return KmerDatabase.open(Databases.write(folder.resolve(name), k, counts, job));
  }

  @Test
  void countsSharedAndPrivateKmers() {
    try (Job job = new Job(2, 1 << 24, folder, Monitor.SILENT);
        var a = open("a", 3, Map.of("AAA", 1L, "AAC", 4L, "CAC", 50L, "GAC", 6L), job);
        var b = open("b", 3, Map.of("AAC", 1L, "CAC", 7L, "GCC", 2L), job)) {
      Comparison result = Comparison.of(a, b, OptionalLong.of(2), 10, job);

      assertThat(result.all()).isEqualTo(new SharedKmers(4, 3, 2));
      assertThat(result.reliable()).isEqualTo(new SharedKmers(3, 2, 1));
      assertThat(result.first())
          .isEqualTo(new Comparison.Side(61, 2, 1, new KnownCounts(CountLimits.NONE), true));
      assertThat(result.second())
          .isEqualTo(new Comparison.Side(10, 2, 1, new KnownCounts(CountLimits.NONE), true));
      assertThat(result.all().jaccard()).isEqualTo(0.4);
      assertThat(result.brayCurtis()).isCloseTo(55.0 / 71, within(1e-12));
      assertThat(result.joint().kmers(10, 7)).isOne();
      assertThat(result.joint().kmers(0, 2)).isOne();
    }
  }

  @Test
  void mashDistanceIsThePlantedDivergence() {
    String genome = NaiveKmers.randomBases(new Random(1), 20_000);
    StringBuilder mutant = new StringBuilder(genome);
    new Random(2)
        .ints(400, 0, genome.length())
        .forEach(at -> mutant.setCharAt(at, genome.charAt(at) == 'A' ? 'C' : 'A'));
    try (Job job = new Job(2, 1 << 26, folder, Monitor.SILENT);
        var a = open("a", 21, NaiveKmers.count(List.of(genome), 21), job);
        var b = open("b", 21, NaiveKmers.count(List.of(mutant.toString()), 21), job)) {
      Comparison result = Comparison.of(a, b, OptionalLong.empty(), 10, job);

      assertThat(result.reliable().mashDistance(21)).isCloseTo(0.02, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 32, 64})
  void gcSpectrumCountsTheLettersOfEachKmer(int k) {
    Map<String, Long> counts =
        NaiveKmers.count(List.of(NaiveKmers.randomBases(new Random(k), 5000)), k);
    long[][] expected = new long[k + 1][3];
    counts.forEach(
        (kmer, n) -> expected[kmer.replaceAll("[AT]", "").length()][(int) Math.min(2, n)]++);
    try (Job job = new Job(2, 1 << 24, folder, Monitor.SILENT);
        var database = open("a", k, counts, job)) {
      CountMatrix found = GcSpectrum.of(database, 2, job);

      for (int gc = 0; gc <= k; gc++) {
        assertThat(new long[] {found.kmers(gc, 0), found.kmers(gc, 1), found.kmers(gc, 2)})
            .isEqualTo(expected[gc]);
      }
    }
  }
}
