package org.merq.db;

import java.util.Arrays;
import org.merq.kmer.Kmers;

/** Finds the counts of k-mers that are asked for in rising order, by merging. For one thread. */
public final class SortedLookup {
  /** From this many stored k-mers for each one asked, bisecting beats merging. */
  private static final int SPARSE = 16;

  private final KmerCursor cursor;
  private final boolean wide;
  private int at;
  private int size;

  public SortedLookup(KmerDatabase database) {
    cursor = database.cursor();
    wide = database.spec().wide();
  }

  public void open(int partition) {
    cursor.open(partition);
    at = 0;
    size = 0;
  }

  /**
   * Sets {@code counts[0..length)}, to zero for an absent k-mer. The k-mers are distinct, and
   * greater than those of earlier calls in this partition.
   */
  public void find(long[] heads, long[] tails, int length, long[] counts) {
    int done = 0;
    while (done < length && hasMore()) {
      if (wide) {
        done = mergeWide(heads, tails, done, length, counts);
      } else if (isSparse(heads, done, length)) {
        done = bisect(heads, done, length, counts);
      } else {
        done = merge(heads, done, length, counts);
      }
    }
    Arrays.fill(counts, done, length, 0);
  }

  private boolean hasMore() {
    if (at == size) {
      at = 0;
      size = cursor.nextBlock();
    }
    return size > 0;
  }

  /** Whether few of the k-mers asked for fall in the rest of the block. */
  private boolean isSparse(long[] heads, int from, int length) {
    int beyond = from + (size - at) / SPARSE;
    return beyond >= length || heads[beyond] > cursor.heads()[size - 1];
  }

  /** Heads of one partition have one sign, so they can be compared as signed numbers. */
  private int bisect(long[] heads, int from, int length, long[] counts) {
    int asked = from;
    for (; asked < length && at < size; asked++) {
      int found = Arrays.binarySearch(cursor.heads(), at, size, heads[asked]);
      at = found < 0 ? ~found : found + 1;
      if (found < 0 && at == size) {
        break;
      }
      counts[asked] = found < 0 ? 0 : cursor.counts()[found];
    }
    return asked;
  }

  /** Heads of one partition are close, so their difference orders them without a branch. */
  private int merge(long[] heads, int from, int length, long[] counts) {
    long[] stored = cursor.heads();
    long[] storedCounts = cursor.counts();
    int asked = from;
    int next = at;
    while (asked < length && next < size) {
      long difference = heads[asked] - stored[next];
      counts[asked] = storedCounts[next] & ~(difference >> 63);
      asked += (int) ((difference - 1) >>> 63);
      next += (int) (~difference >>> 63);
    }
    at = next;
    return asked;
  }

  private int mergeWide(long[] heads, long[] tails, int from, int length, long[] counts) {
    int asked = from;
    while (asked < length && at < size) {
      int order = Kmers.compare(heads[asked], tails[asked], cursor.heads()[at], cursor.tails()[at]);
      counts[asked] = order == 0 ? cursor.counts()[at] : 0;
      asked += (order - 1) >>> 31;
      at += ~order >>> 31;
    }
    return asked;
  }
}
