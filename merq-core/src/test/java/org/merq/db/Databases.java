package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.kmer.CountLimits;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.run.Job;

/** Databases to and from plain maps. */
public final class Databases {
  private Databases() {}

  public static Path write(Path file, int k, Map<String, Long> counts, Job job) {
    return write(file, k, List.copyOf(counts.entrySet()), job);
  }

  /** The entries may repeat a k-mer. */
  static Path write(Path file, int k, List<Map.Entry<String, Long>> entries, Job job) {
    try (var writer = DatabaseWriter.create(file, new KmerSpec(k, false), job.memory() / 8);
        var accumulator = new KmerAccumulator(k, job)) {
      var adder = accumulator.adder();
      var kmer = new RollingKmer(k);
      for (var entry : entries) {
        kmer.reset();
        entry.getKey().chars().forEach(letter -> kmer.push(Kmers.code((byte) letter)));
        adder.add(kmer.head(), kmer.tail(), entry.getValue());
      }
      adder.finish();
      accumulator.writeTo(writer);
      writer.commit(Provenance.of("test", List.of(), Content.READS, CountLimits.NONE));
    }
    return file;
  }

  /** The k-mers in the file's own order. */
  public static Map<String, Long> read(Path file) {
    Map<String, Long> counts = new LinkedHashMap<>();
    try (var database = KmerDatabase.open(file)) {
      var cursor = database.cursor();
      for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
        cursor.open(partition);
        for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
          for (int i = 0; i < size; i++) {
            String kmer = Kmers.toString(cursor.heads()[i], cursor.tails()[i], database.spec().k());
            assertThat(counts.put(kmer, cursor.counts()[i])).isNull();
          }
        }
      }
    }
    return counts;
  }
}
