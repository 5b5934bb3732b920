package org.merq.db;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Walks one database on all threads, with each k-mer's counts in some others beside it. */
public final class DatabaseScan {
  private DatabaseScan() {}

  /** One thread's share. Partitions are begun in rising order. */
  public interface Visitor {
    default void begin(int partition) {}

    /** Takes the cursor's block of {@code size} k-mers; {@code others[d][i]} is zero if absent. */
    void visit(KmerCursor block, int size, long[][] others);

    default void end() {}
  }

  /** Returns the visitors. All databases have one spec. */
  public static <V extends Visitor> List<V> run(
      String stage, KmerDatabase walked, List<KmerDatabase> others, Supplier<V> factory, Job job) {
    List<V> visitors = Collections.synchronizedList(new ArrayList<>());
    try (Monitor.Progress progress = job.monitor().begin(stage, Kmers.PARTITIONS)) {
      Workers.forEach(
          job.threads(),
          Kmers.PARTITIONS,
          () -> {
            V visitor = factory.get();
            visitors.add(visitor);
            KmerCursor cursor = walked.cursor();
            List<SortedLookup> lookups = others.stream().map(SortedLookup::new).toList();
            long[][] counts = new long[others.size()][KmerCursor.BLOCK_KMERS];
            return partition -> {
              walk(partition, cursor, lookups, counts, visitor);
              progress.advance(1);
            };
          });
    }
    return visitors;
  }

  private static void walk(
      int partition,
      KmerCursor cursor,
      List<SortedLookup> lookups,
      long[][] counts,
      Visitor visitor) {
    cursor.open(partition);
    lookups.forEach(lookup -> lookup.open(partition));
    visitor.begin(partition);
    for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
      for (int other = 0; other < counts.length; other++) {
        lookups.get(other).find(cursor.heads(), cursor.tails(), size, counts[other]);
      }
      visitor.visit(cursor, size, counts);
    }
    visitor.end();
  }
}
