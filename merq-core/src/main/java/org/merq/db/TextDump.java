package org.merq.db;

import java.io.OutputStream;
import java.util.function.Supplier;
import org.merq.io.OrderedOutput;
import org.merq.io.TextOutput;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;

/** Writes k-mers as lines of k-mer, tab and count, in alphabetical order. One serves one thread. */
public final class TextDump implements PartitionSink {
  private final OrderedOutput.Lane lane;
  private final TextOutput text;
  private final byte[] letters;

  private TextDump(OrderedOutput.Lane lane, String name, int k) {
    this.lane = lane;
    this.text = new TextOutput(lane, name);
    this.letters = new byte[k];
  }

  /** Makes each thread's way into a stream, which is left open. {@code name} is for errors. */
  public static Supplier<PartitionSink> to(OutputStream out, String name, int k, long bufferBytes) {
    OrderedOutput ordered = new OrderedOutput(out, name, bufferBytes);
    return () -> new TextDump(ordered.lane(), name, k);
  }

  /** Likewise, and writes a whole database. */
  public static void write(KmerDatabase database, OutputStream out, String name, Job job) {
    var sinks = to(out, name, database.spec().k(), Math.min(job.memory() / 2, 1 << 26));
    Workers.forEach(job.threads(), Kmers.PARTITIONS, () -> database.cursor().feeding(sinks.get()));
  }

  @Override
  public void begin(int partition) {
    lane.begin(partition);
  }

  @Override
  public void addBlock(long[] heads, long[] tails, long[] counts, int size) {
    for (int i = 0; i < size; i++) {
      Kmers.spell(heads[i], tails[i], letters.length, letters, 0);
      text.bytes(letters).tab().number(counts[i]).newline();
    }
  }

  @Override
  public void end() {
    text.flush();
    lane.end();
  }
}
