package org.merq.db;

import java.util.function.Consumer;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Stage;
import org.merq.run.Workers;
import org.merq.sort.Chunks;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;
import org.merq.sort.PagePool;
import org.merq.sort.SortedRuns;

/**
 * Turns canonical k-mers that come in any order, from many threads, into a database. The counts of
 * a k-mer that comes more than once are summed. What memory cannot hold goes to disk.
 */
public final class KmerAccumulator implements AutoCloseable {
  /** A payload is a digit of the count and that digit's place, so a huge count is a few records. */
  private static final int PLACE_BITS = 3;

  private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;
  private static final int MIN_DIGIT_BITS = 8;

  private final Job job;
  private final KmerBins bins;
  private final int digitBits;

  /** Uses the job's memory but for {@link MemoryPlan#streamBytes}, which is the caller's. */
  public KmerAccumulator(int k, Job job) {
    this(k, new PagePool(MemoryPlan.of(job).poolBytes()), job);
  }

  public KmerAccumulator(int k, PagePool pool, Job job) {
    this.job = job;
    this.bins = new KmerBins(k, PLACE_BITS + MIN_DIGIT_BITS, pool, job);
    this.digitBits = bins.payloadBits() - PLACE_BITS;
  }

  /** An adder for one thread. */
  public Adder adder() {
    return new Adder(bins.writer());
  }

  /** Fills every partition of the writer, once all adders have finished. The caller commits. */
  public void writeTo(DatabaseWriter writer) {
    // No later step needs the pool, so what it holds is not spilled.
    long bytes = MemoryPlan.of(job).threadBytes();
    Stage.run(
        "Sorting k-mers",
        Kmers.PARTITIONS,
        () -> new Summer(bins.reader(bytes), writer.encoder()),
        job);
  }

  @Override
  public void close() {
    bins.close();
  }

  /** One thread's way in. */
  public final class Adder {
    private final KmerBins.Writer writer;

    private Adder(KmerBins.Writer writer) {
      this.writer = writer;
    }

    /** Adds a canonical k-mer with a positive count. */
    public void add(long head, long tail, long count) {
      if (count >>> digitBits == 0) {
        writer.add(head, tail, count << PLACE_BITS);
      } else {
        addDigits(head, tail, count);
      }
    }

    private void addDigits(long head, long tail, long count) {
      for (long rest = count, place = 0; rest != 0; rest >>>= digitBits, place++) {
        writer.add(head, tail, ((rest & Bits.lowMask(digitBits)) << PLACE_BITS) | place);
      }
    }

    public void finish() {
      writer.finish();
    }
  }

  private final class Summer implements Workers.Worker, SortedRuns {
    private final KmerBins.Reader reader;
    private final PartitionEncoder encoder;
    private int partition;
    private long floodHead;
    private long floodTail;
    private long floodCount;

    Summer(KmerBins.Reader reader, PartitionEncoder encoder) {
      this.reader = reader;
      this.encoder = encoder;
    }

    @Override
    public void run(int partition) {
      this.partition = partition;
      encoder.begin(partition);
      reader.consume(partition, this);
      encoder.end();
    }

    @Override
    public void run(long[] words, int to) {
      int width = bins.width();
      long count = 0;
      for (int at = 0; at < to; at += width) {
        count = plus(count, bins.payload(words, at));
        if (at + width == to || bins.differ(words, at, at + width) != 0) {
          encoder.add(bins.head(partition, words, at), bins.tail(words, at), count);
          count = 0;
        }
      }
    }

    @Override
    public void flood(Consumer<Chunks> records) {
      floodCount = 0;
      records.accept(
          (words, from, to) -> {
            floodHead = bins.head(partition, words, from);
            floodTail = bins.tail(words, from);
            for (int at = from; at < to; at += bins.width()) {
              floodCount = plus(floodCount, bins.payload(words, at));
            }
          });
      encoder.add(floodHead, floodTail, floodCount);
    }

    private long plus(long count, long payload) {
      long sum = count + (payload >>> PLACE_BITS << (((int) payload & PLACE_MASK) * digitBits));
      if (sum < 0) {
        throw new MerqException("a k-mer's counts add up to 2^63 or more; check the input");
      }
      return sum;
    }
  }
}
