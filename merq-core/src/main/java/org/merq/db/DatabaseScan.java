package org.merq.db;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Stage;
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
    Stage.run(
        stage,
        Kmers.PARTITIONS,
        () -> {
          V visitor = factory.get();
          visitors.add(visitor);
          return walker(walked.cursor(), others.stream().map(SortedLookup::new).toList(), visitor);
        },
        job);
    return visitors;
  }

  private static Workers.Worker walker(
      KmerCursor cursor, List<SortedLookup> lookups, Visitor visitor) {
    long[][] counts = new long[lookups.size()][KmerCursor.BLOCK_KMERS];
    return partition -> {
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
    };
  }
}
