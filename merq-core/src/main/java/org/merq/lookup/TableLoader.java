package org.merq.lookup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Copies the k-mers of databases into one {@link KmerTable}; database i sets bit i of the tag. */
final class TableLoader {
  private final List<KmerDatabase> databases;
  private final KmerSpec spec;
  private final CountRange range;
  private final boolean counts;
  private final long kmers;

  /** Only k-mers in {@code range} are copied; {@code counts} keeps those of a single database. */
  TableLoader(List<KmerDatabase> databases, CountRange range, boolean counts) {
    this.databases = databases;
    this.spec = databases.get(0).spec();
    this.range = range;
    this.counts = counts;
    this.kmers = databases.stream().mapToLong(each -> range.distinctIn(each.histogram())).sum();
  }

  /** Whether the table fits in memory, and is not larger than the query, which merging suits. */
  boolean suits(List<Path> query, Job job) {
    long queryBytes = query.stream().mapToLong(file -> file.toFile().length()).sum();
    boolean sizeKnown = query.stream().allMatch(Files::isRegularFile);
    return kmers <= KmerTable.capacity(spec, job.memory() * 5 / 8, counts)
        && (!sizeKnown || kmers <= 4 * queryBytes);
  }

  KmerTable load(Job job) {
    KmerTable table = new KmerTable(spec, kmers, counts);
    try (Monitor.Progress progress = job.monitor().begin("Loading k-mers", Kmers.PARTITIONS)) {
      Workers.forEach(
          job.threads(),
          Kmers.PARTITIONS,
          () -> {
            List<KmerCursor> cursors = databases.stream().map(KmerDatabase::cursor).toList();
            return partition -> {
              table.reserve(
                  partition, cursors.stream().mapToLong(each -> wanted(each, partition)).sum());
              for (int i = 0; i < cursors.size(); i++) {
                copy(cursors.get(i), partition, 1 << i, table);
              }
              progress.advance(1);
            };
          });
    }
    return table;
  }

  private long wanted(KmerCursor cursor, int partition) {
    long wanted = 0;
    cursor.open(partition);
    for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
      for (int i = 0; i < size; i++) {
        wanted += range.contains(cursor.counts()[i]) ? 1 : 0;
      }
    }
    return wanted;
  }

  private void copy(KmerCursor cursor, int partition, int tag, KmerTable table) {
    cursor.open(partition);
    for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
      for (int i = 0; i < size; i++) {
        if (range.contains(cursor.counts()[i])) {
          long entry = table.add(cursor.heads()[i], cursor.tails()[i], tag);
          if (counts) {
            table.setCount(entry, cursor.counts()[i]);
          }
        }
      }
    }
  }
}
