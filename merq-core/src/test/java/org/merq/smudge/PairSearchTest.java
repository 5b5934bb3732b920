package org.merq.smudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class PairSearchTest {
  private static final int MIN_COUNT = 3;
  private static final int MAX_SUM = 30;

  @TempDir Path folder;

  /** Clusters of close k-mers, with palindromes, and many that share their first half. */
  private static Map<String, Long> clusters(int k) {
    Random random = new Random(k);
    Map<String, Long> counts = new HashMap<>();
    for (int i = 0; i < 1200; i++) {
      String half = NaiveKmers.randomBases(random, k / 2);
      String start = i % 3 == 0 ? "A".repeat(k - 6) : half;
      String end = i % 9 == 1 ? "C".repeat(k % 2) + NaiveKmers.reverseComplement(half) : "";
      char[] kmer =
          (start + NaiveKmers.randomBases(random, k - start.length() - end.length()) + end)
              .toCharArray();
      for (int member = random.nextInt(4); member >= 0; member--) {
        counts.put(NaiveKmers.canonical(new String(kmer)), 1L + random.nextInt(20));
        kmer[i % 7 == 1 ? k / 2 : random.nextInt(k)] = "ACGT".charAt(random.nextInt(4));
      }
    }
    return counts;
  }

  private static List<String> neighbours(String kmer, Map<String, Long> counts) {
    List<String> found = new ArrayList<>();
    for (int at = 0; at < kmer.length(); at++) {
      for (char base : new char[] {'A', 'C', 'G', 'T'}) {
        String other = kmer.substring(0, at) + base + kmer.substring(at + 1);
        if (base != kmer.charAt(at)
            && counts.containsKey(other)
            && counts.get(kmer) + counts.get(other) <= MAX_SUM) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private static Map<List<Long>, Long> naivePairs(Map<String, Long> canonical) {
    Map<String, Long> counts = new HashMap<>(canonical);
    canonical.forEach((kmer, count) -> counts.put(NaiveKmers.reverseComplement(kmer), count));
    counts.values().removeIf(count -> count < MIN_COUNT);
    Map<List<Long>, Long> pairs = new HashMap<>();
    counts.forEach(
        (kmer, count) -> {
          List<String> near = neighbours(kmer, counts);
          if (near.size() == 1
              && kmer.compareTo(near.get(0)) < 0
              && neighbours(near.get(0), counts).size() == 1) {
            long other = counts.get(near.get(0));
            pairs.merge(List.of(Math.min(count, other), Math.max(count, other)), 1L, Long::sum);
          }
        });
    return pairs;
  }

  @ParameterizedTest
  @CsvSource({
    "12, 1, 26",
    "13, 2, 22",
    "21, 3, 14",
    "32, 2, 26",
    "33, 1, 22",
    "63, 2, 26",
    "64, 2, 22"
  })
  void findsTheSamePairsAsTryingEverySubstitution(int k, int threads, int memoryBits) {
    Map<String, Long> counts = clusters(k);
    Map<List<Long>, Long> found = new HashMap<>();
    try (Job job = new Job(threads, 1L << memoryBits, folder, Monitor.SILENT);
        var database = KmerDatabase.open(Databases.write(folder.resolve("x"), k, counts, job))) {
      for (PairTable.Cell cell : PairSearch.run(database, MIN_COUNT, MAX_SUM, job).cells()) {
        found.put(List.of((long) cell.minor(), (long) cell.major()), cell.pairs());
      }
    }

    assertThat(found).hasSizeGreaterThan(50).isEqualTo(naivePairs(counts));
  }
}
