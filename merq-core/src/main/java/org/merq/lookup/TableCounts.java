package org.merq.lookup;

import java.util.ArrayDeque;
import java.util.Deque;
import org.merq.kmer.Kmers;
import org.merq.lookup.Windows.Window;
import org.merq.run.Job;
import org.merq.run.Pipeline;

/** Gives a {@link CountSink} its counts from a table in memory. */
final class TableCounts {
  private static final long NO_KMER = -1;

  private final KmerTable table;
  private final CountSink sink;
  private final int k;
  private final Deque<String> names = new ArrayDeque<>();
  private boolean inSequence;

  private TableCounts(KmerTable table, CountSink sink) {
    this.table = table;
    this.sink = sink;
    this.k = table.spec().k();
  }

  static void run(KmerTable table, QueryReader query, CountSink sink, Job job) {
    TableCounts counts = new TableCounts(table, sink);
    Pipeline.<Window>run(
        job.threads(),
        new Windows(query, table.spec())::next,
        () -> {
          TableProbe probe = new TableProbe(table);
          long[] found = new long[Windows.LETTERS];
          return window -> {
            counts.lookUp(window, probe, found);
            return () -> counts.show(window, found);
          };
        });
  }

  private void lookUp(Window window, TableProbe probe, long[] counts) {
    int basesAhead = 0;
    for (int i = window.size - 1; i >= 0; i--) {
      basesAhead = Kmers.code(window.letters[i]) == Kmers.INVALID ? 0 : basesAhead + 1;
      counts[i] = basesAhead >= k ? 0 : NO_KMER;
    }
    probe.scan(
        window.letters, 0, window.size, (start, entry) -> counts[start] = table.count(entry));
  }

  private void show(Window window, long[] counts) {
    names.addAll(window.names);
    for (int i = 0; i < window.own; i++) {
      if (!inSequence) {
        sink.begin(names.remove());
        inSequence = true;
      }
      if (counts[i] != NO_KMER) {
        sink.kmer(window.coordinates[i], window.coordinates[i + k], counts[i]);
      } else if (window.letters[i] == '\n') {
        sink.end(window.coordinates[i]);
        inSequence = false;
      }
    }
  }
}
