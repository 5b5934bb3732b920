package org.merq.db;

import java.io.OutputStream;
import org.merq.io.OrderedOutput;
import org.merq.io.TextOutput;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;

/** Writes a database as lines of k-mer, tab and count, in alphabetical order. */
public final class TextDump {
  private TextDump() {}

  /** {@code name} stands for the stream in errors. The stream is left open. */
  public static void write(KmerDatabase database, OutputStream out, String name, Job job) {
    OrderedOutput ordered = new OrderedOutput(out, Math.min(job.memory() / 2, 1 << 26));
    int k = database.spec().k();
    Workers.forEach(
        job.threads(),
        Kmers.PARTITIONS,
        () -> {
          KmerCursor cursor = database.cursor();
          byte[] letters = new byte[k];
          return partition -> {
            cursor.open(partition);
            // Not closed on failure: that would let later partitions follow a cut one.
            TextOutput text = new TextOutput(ordered.task(partition), name);
            for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
              for (int i = 0; i < size; i++) {
                Kmers.spell(cursor.heads()[i], cursor.tails()[i], k, letters, 0);
                text.bytes(letters).tab().number(cursor.counts()[i]).newline();
              }
            }
            text.close();
          };
        });
  }
}
