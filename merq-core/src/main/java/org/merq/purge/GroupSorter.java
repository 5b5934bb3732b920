package org.merq.purge;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;
import org.merq.sort.Chunks;
import org.merq.sort.KmerBins;
import org.merq.sort.MemoryPlan;
import org.merq.sort.PagePool;
import org.merq.sort.SortedRuns;

/** Sorts numbers by a key that few of them share, in memory or through temporary files. */
final class GroupSorter implements AutoCloseable {
  static final int MAX_KEY_BITS = Long.SIZE - Kmers.PARTITION_BITS;

  /** A bin for about 2^14 records, so that a few records do not take a page in every bin. */
  private static final int BIN_SIZE_BITS = 14;

  private final KmerBins bins;
  private final KmerBins.Writer writer;
  private final long readerBytes;
  private final int binBits;
  private final int shift;
  private final LongArrayList group = new LongArrayList();

  /** Receives the numbers of one key in rising order. The array is on loan for the call. */
  interface Groups {
    void accept(long key, long[] numbers, int size);
  }

  GroupSorter(int keyBits, long expectedRecords, Job job) {
    // The evaluation's own pool may not be free yet, so two sorters share what streams had.
    MemoryPlan plan = MemoryPlan.of(job);
    bins = new KmerBins(Long.SIZE / 2, Long.SIZE - 1, new PagePool(plan.streamBytes() / 2), job);
    writer = bins.writer();
    readerBytes = plan.threadBytes();
    binBits = Math.min(Kmers.PARTITION_BITS, bitsOf(expectedRecords >>> BIN_SIZE_BITS));
    shift = MAX_KEY_BITS - keyBits + binBits;
  }

  static int bitsOf(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Adds a number that is not negative. */
  void add(long key, long number) {
    writer.add(key << shift, 0, number);
  }

  /** Ends the adding, and passes on the groups in the order of their keys. */
  void forEach(Groups groups) {
    writer.finish();
    bins.seal();
    KmerBins.Reader reader = bins.reader(readerBytes);
    for (int bin = 0; bin < 1 << binBits; bin++) {
      Workers.checkCancelled();
      reader.consume(bin, runsOf(bin, groups));
    }
  }

  @Override
  public void close() {
    bins.close();
  }

  private SortedRuns runsOf(int bin, Groups groups) {
    return new SortedRuns() {
      @Override
      public void run(long[] words, int to) {
        for (int at = 0; at < to; ) {
          int first = at;
          group.clear();
          for (; at < to && bins.differ(words, first, at) == 0; at += bins.width()) {
            group.add(bins.payload(words, at));
          }
          Arrays.sort(group.elements(), 0, group.size());
          groups.accept(bins.head(bin, words, first) >>> shift, group.elements(), group.size());
        }
      }

      @Override
      public void flood(Consumer<Chunks> records) {
        throw new IllegalStateException("a key has more records than fit in memory");
      }
    };
  }
}
