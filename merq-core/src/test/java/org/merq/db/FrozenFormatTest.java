package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.CountLimits;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

/** Files that released versions wrote. They must open for good, and are never made again. */
class FrozenFormatTest {
  @TempDir Path folder;

  /** What the fixtures hold: more than one block in a partition, and counts of every width. */
  static SortedMap<String, Long> content(int k) {
    var random = new Random(k);
    SortedMap<String, Long> counts = new TreeMap<>();
    for (int i = 0; i < 4400; i++) {
      String prefix = i < 4300 ? "AACCAA" : "";
      String kmer = prefix + NaiveKmers.randomBases(random, k - prefix.length() - 1) + "A";
      counts.put(
          NaiveKmers.canonical(kmer),
          i % 97 == 0 ? 1L << (i % 50) : 1 + random.nextInt(3) * (long) random.nextInt(30));
    }
    return counts;
  }

  @ParameterizedTest
  @CsvSource({
    "version-1.k21.kdb, 21",
    "version-1.k40.kdb, 40",
    "version-1.k64.kdb, 64",
    "version-2.k21.kdb, 21"
  })
  void opensWhole(String name, int k) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream in = FrozenFormatTest.class.getResourceAsStream(name)) {
      Files.copy(in, file);
    }
    assertThat(List.copyOf(Databases.read(file).entrySet()))
        .isEqualTo(List.copyOf(content(k).entrySet()));
    try (var job = new Job(1, 1 << 24, folder, Monitor.SILENT);
        var database = KmerDatabase.open(file)) {
      database.verify(job);
      assertThat(database.spec()).isEqualTo(new KmerSpec(k, false));
      assertThat(database.provenance().operation()).isEqualTo("test");
      if (database.formatVersion() > 1) {
        assertThat(database.provenance())
            .isEqualTo(
                new Provenance(
                    "test",
                    List.of("a.fq"),
                    Content.MARKERS,
                    new CountLimits(2, 255, 900, true),
                    new MarkerBasis(19.5, 30.25, 0.0125, 0.98, true)));
      }
    }
  }
}
