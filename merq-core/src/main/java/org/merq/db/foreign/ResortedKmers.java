package org.merq.db.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.merq.db.DatabaseScan;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Stage;
import org.merq.sort.Chunks;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;
import org.merq.sort.PagePool;
import org.merq.sort.SortedRuns;

/** A database under another program's keys and in their order. What does not fit goes to disk. */
final class ResortedKmers implements AutoCloseable {
  /** Gives a k-mer its key, which is laid out as a k-mer is. No two k-mers may share one. */
  interface Keys {
    void add(long head, long tail, long count, KmerSink keyed);
  }

  private final Job job;
  private final KmerBins bins;
  private final long[] sizes = new long[Kmers.PARTITIONS];

  /** Reads the whole database. Counts stop at the most that {@code countBits} hold. */
  ResortedKmers(KmerDatabase database, int countBits, Keys keys, Job job) {
    this.job = job;
    long poolBytes = MemoryPlan.of(job).poolBytes();
    bins = new KmerBins(database.spec().k(), countBits, new PagePool(poolBytes), job);
    try {
      long bytes = database.histogram().distinct() * bins.width() * Long.BYTES;
      job.scratch().require(bytes - poolBytes, "Sorting the k-mers");
      long cap = (1L << countBits) - 1;
      for (Binner binner :
          DatabaseScan.run(
              "Sorting k-mers", database, List.of(), () -> new Binner(keys, cap), job)) {
        binner.writer.finish();
        Arrays.setAll(sizes, partition -> sizes[partition] + binner.added[partition]);
      }
      bins.seal();
    } catch (RuntimeException e) {
      bins.close();
      throw e;
    }
  }

  /** The number of keys in one of the {@link Kmers#PARTITIONS}. */
  long size(int partition) {
    return sizes[partition];
  }

  /** Runs a stage whose tasks read partitions, each with its thread's reader. */
  void run(String stage, int tasks, ObjIntConsumer<KmerBins.Reader> task) {
    Stage.run(
        stage,
        tasks,
        () -> {
          KmerBins.Reader reader = bins.reader(MemoryPlan.of(job).threadBytes());
          return number -> task.accept(reader, number);
        },
        job);
  }

  /** Delivers a partition's keys in rising order, once. */
  void consume(KmerBins.Reader reader, int partition, KmerSink sink) {
    reader.consume(
        partition,
        new SortedRuns() {
          @Override
          public void run(long[] words, int to) {
            for (int at = 0; at < to; at += bins.width()) {
              sink.accept(
                  bins.head(partition, words, at), bins.tail(words, at), bins.payload(words, at));
            }
          }

          @Override
          public void flood(Consumer<Chunks> records) {
            throw new IllegalStateException("k-mers share a key");
          }
        });
  }

  @Override
  public void close() {
    bins.close();
  }

  private final class Binner implements DatabaseScan.Visitor, KmerSink {
    final KmerBins.Writer writer = bins.writer();
    final long[] added = new long[Kmers.PARTITIONS];
    private final Keys keys;
    private final long cap;

    Binner(Keys keys, long cap) {
      this.keys = keys;
      this.cap = cap;
    }

    @Override
    public void visit(KmerCursor block, int size, long[][] others) {
      for (int i = 0; i < size; i++) {
        keys.add(block.heads()[i], block.tails()[i], Math.min(cap, block.counts()[i]), this);
      }
    }

    @Override
    public void accept(long head, long tail, long count) {
      added[Kmers.partition(head)]++;
      writer.add(head, tail, count);
    }
  }
}
