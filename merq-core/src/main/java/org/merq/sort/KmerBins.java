package org.merq.sort;

import org.merq.kmer.Kmers;
import org.merq.run.Job;

/**
 * K-mers with a payload each, binned by partition and read back sorted. A record starts with the
 * k-mer less its partition bits, and ends with the payload in the low bits of its last word.
 */
public final class KmerBins implements AutoCloseable {
  private static final int SHIFT = Kmers.PARTITION_BITS;

  private final BinStore store;
  private final int keyBits;
  private final int width;
  private final int payloadBits;
  private final long payloadMask;
  private final long firstMask;
  private final long secondMask;

  /** Uses the fewest words that leave {@code minPayloadBits}, which is from 1 to 63. */
  public KmerBins(int k, int minPayloadBits, PagePool pool, Job job) {
    store = new BinStore(Kmers.PARTITIONS, pool, job);
    keyBits = Math.max(0, 2 * k - SHIFT);
    width = (keyBits + minPayloadBits + 63) / 64;
    payloadBits = Math.min(63, 64 * width - keyBits);
    payloadMask = -1L >>> (64 - payloadBits);
    firstMask = Kmers.topBits(keyBits);
    secondMask = Kmers.topBits(keyBits - 64);
  }

  /** Words in a record. */
  public int width() {
    return width;
  }

  /** Bits that a payload may take. */
  public int payloadBits() {
    return payloadBits;
  }

  public long head(int partition, long[] words, int at) {
    return ((long) partition << (64 - SHIFT)) | ((words[at] & firstMask) >>> SHIFT);
  }

  public long tail(long[] words, int at) {
    long first = (words[at] & firstMask) << (64 - SHIFT);
    return width == 1 ? first : first | ((words[at + 1] & secondMask) >>> SHIFT);
  }

  public long payload(long[] words, int at) {
    return words[at + width - 1] & payloadMask;
  }

  /** 0 if two records of one partition hold the same k-mer, else 1: a number, to spare a branch. */
  public int differ(long[] words, int at, int other) {
    long difference = (words[at] ^ words[other]) & firstMask;
    if (width > 1) {
      difference |= (words[at + 1] ^ words[other + 1]) & secondMask;
    }
    return (int) ((difference | -difference) >>> 63);
  }

  public Writer writer() {
    return new Writer();
  }

  /** Ends the writing, once every writer has finished. */
  public void seal() {
    store.seal();
  }

  /** A reader for one thread, which holds at most {@code bytes}. */
  public Reader reader(long bytes) {
    return new Reader(new BinSorter(store, width, keyBits, bytes));
  }

  @Override
  public void close() {
    store.close();
  }

  /** One thread's way in. */
  public final class Writer {
    private final BinStore.Writer bins = store.writer();

    private Writer() {}

    public void add(long head, long tail, long payload) {
      int partition = Kmers.partition(head);
      long first = (head << SHIFT) | (tail >>> (64 - SHIFT));
      if (width == 1) {
        bins.add(partition, first | payload);
      } else if (width == 2) {
        bins.add(partition, first, (tail << SHIFT) | payload);
      } else {
        bins.add(partition, first);
        bins.add(partition, tail << SHIFT);
        bins.add(partition, payload);
      }
    }

    public void finish() {
      bins.finish();
    }
  }

  /** One thread's way out. */
  public final class Reader {
    private final BinSorter sorter;

    private Reader(BinSorter sorter) {
      this.sorter = sorter;
    }

    /** Delivers a partition in order, and frees it. */
    public void consume(int partition, SortedRuns runs) {
      sorter.read(partition, runs);
      store.release(partition);
    }
  }
}
