package org.merq.db.foreign;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

/** Runs an import and reads its result. */
record Imports(Map<String, Long> counts, KmerSpec spec, Provenance provenance) {
  /** Imports a source as its content says, with little memory; the result goes beside it. */
  static Imports of(Path source) {
    Path target = source.resolveSibling("imported.kdb");
    try (Job job = new Job(2, 1 << 22, source.getParent(), Monitor.SILENT)) {
      new Importer(source, ForeignFormat.of(source).orElse(ForeignFormat.DUMP), job)
          .writeTo(target);
    }
    try (KmerDatabase database = KmerDatabase.open(target)) {
      return new Imports(Databases.read(target), database.spec(), database.provenance());
    }
  }

  /** Canonical k-mers with counts from 1 to 200. */
  static SortedMap<String, Long> randomCounts(int k, int kmers) {
    Random random = new Random(k);
    SortedMap<String, Long> counts =
        NaiveKmers.count(List.of(NaiveKmers.randomBases(random, kmers + k - 1)), k);
    counts.replaceAll((kmer, count) -> 1L + random.nextInt(200));
    return counts;
  }

  static void assertRefused(Path source, String... message) {
    assertThatThrownBy(() -> of(source))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(message);
  }
}
