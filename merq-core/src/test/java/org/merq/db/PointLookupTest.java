package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class PointLookupTest {
  @TempDir Path folder;

  /** All k-mers are canonical. A long prefix gives a partition several blocks, or one head. */
  @ParameterizedTest
  @CsvSource({
    "9,A",
    "21,A",
    "21,ACACAC",
    "32,GACACA",
    "45,GACACA",
    "64,GACACAGACACAGACACAGACACAGACACAGA"
  })
  void findsEveryStoredCountAndNoOther(int k, String prefix) {
    var random = new Random(k);
    Map<String, Long> asked = new HashMap<>();
    while (asked.size() < 15_000) {
      String kmer = prefix + NaiveKmers.randomBases(random, k - prefix.length() - 1) + "A";
      long count = random.nextInt(50) == 0 ? 1L << random.nextInt(40) : random.nextInt(4);
      asked.put(kmer, count);
    }
    Map<String, Long> stored = new HashMap<>(asked);
    stored.values().removeIf(count -> count == 0);
    try (var database = KmerDatabase.open(write(k, stored))) {
      PointLookup lookup = database.pointLookup();
      Map<String, Long> found = new HashMap<>();
      asked.keySet().forEach(kmer -> found.put(kmer, count(lookup, kmer)));
      assertThat(found).isEqualTo(asked);
    }
  }

  @Test
  void aDamagedBlockIsRefused() throws IOException {
    Path file = write(9, Map.of("AACCGGTCA", 5L, "AACCGGTGA", 2L));
    byte[] bytes = Files.readAllBytes(file);
    bytes[Header.BYTES + BlockLayout.HEADER_BYTES] ^= 1;
    try (var database = KmerDatabase.open(Files.write(file, bytes))) {
      assertThatThrownBy(() -> count(database.pointLookup(), "AACCGGTCA"))
          .isInstanceOf(MerqException.class)
          .hasMessageContaining("checksum");
    }
  }

  private Path write(int k, Map<String, Long> counts) {
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT)) {
      return Databases.write(folder.resolve("a.kdb"), k, counts, job);
    }
  }

  private static long count(PointLookup lookup, String letters) {
    var kmer = new RollingKmer(letters.length());
    letters.chars().forEach(letter -> kmer.push(Kmers.code((byte) letter)));
    return lookup.count(kmer.head(), kmer.tail());
  }
}
