package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class SortedLookupTest {
  @TempDir Path folder;

  /** All k-mers are canonical and share a partition, which so has several blocks. */
  @ParameterizedTest
  @CsvSource({"21,ACACAC", "32,GACACA", "45,GACACA"})
  void findsTheStoredCountsHoweverFewAreAskedFor(int k, String prefix) {
    var random = new Random(k);
    var kmers = new TreeSet<String>();
    Map<String, Long> stored = new HashMap<>();
    while (stored.size() < 3.5 * KmerCursor.BLOCK_KMERS) {
      String kmer = prefix + NaiveKmers.randomBases(random, k - prefix.length() - 1) + "A";
      kmers.add(kmer);
      if (random.nextBoolean()) {
        stored.put(kmer, 1L + random.nextInt(1000));
      }
    }
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT);
        var database =
            KmerDatabase.open(Databases.write(folder.resolve("a.kdb"), k, stored, job))) {
      var lookup = new SortedLookup(database);
      for (int oneIn : new int[] {1, 3, 20, 32, 50, 300, 3000}) {
        for (int callSize : new int[] {1, 7, 1024, kmers.size()}) {
          List<String> asked = kmers.stream().filter(kmer -> random.nextInt(oneIn) == 0).toList();
          assertThat(find(lookup, asked, callSize))
              .isEqualTo(asked.stream().map(kmer -> stored.getOrDefault(kmer, 0L)).toList());
        }
      }
    }
  }

  private static List<Long> find(SortedLookup lookup, List<String> asked, int callSize) {
    List<Long> found = new ArrayList<>();
    long[] heads = new long[callSize];
    long[] tails = new long[callSize];
    long[] counts = new long[callSize];
    for (int from = 0; from < asked.size(); from += callSize) {
      int length = Math.min(callSize, asked.size() - from);
      for (int i = 0; i < length; i++) {
        String letters = asked.get(from + i);
        var kmer = new RollingKmer(letters.length());
        letters.chars().forEach(letter -> kmer.push(Kmers.code((byte) letter)));
        heads[i] = kmer.head();
        tails[i] = kmer.tail();
      }
      if (from == 0) {
        lookup.open(Kmers.partition(heads[0]));
      }
      Arrays.fill(counts, -1);
      lookup.find(heads, tails, length, counts);
      Arrays.stream(counts, 0, length).forEach(found::add);
    }
    return found;
  }
}
