package org.merq.calc;

import java.util.Arrays;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;

/** Every k-mer of two sets with its count in each, where 0 is absent. It serves one thread. */
public final class CountPairs {
  private static final int CAPACITY = KmerCursor.BLOCK_KMERS;

  final long[] heads = new long[CAPACITY];
  final long[] tails = new long[CAPACITY];
  private final Side left;
  private final Side right;
  private final boolean wide;

  private static final class Side {
    final KmerStream stream;
    final long[] aligned = new long[CAPACITY];
    int at;
    int size;
    boolean ended;

    Side(KmerStream stream) {
      this.stream = stream;
    }

    void open(int partition) {
      stream.opener().accept(partition);
      at = 0;
      size = 0;
      ended = false;
    }

    boolean hasMore() {
      if (at == size && !ended) {
        at = 0;
        size = stream.blocks().getAsInt();
        ended = size == 0;
      }
      return !ended;
    }
  }

  CountPairs(KmerStream left, KmerStream right) {
    this.left = new Side(left);
    this.right = new Side(right);
    this.wide = left.wide();
  }

  public static CountPairs of(KmerDatabase left, KmerDatabase right) {
    right.spec().requireSame(right.file(), left.spec(), left.file());
    return new CountPairs(
        KmerStream.of(left, KmerRange.WHOLE), KmerStream.of(right, KmerRange.WHOLE));
  }

  public void open(int partition) {
    left.open(partition);
    right.open(partition);
  }

  /** Aligns the next k-mers and returns their number; 0 at the partition's end. */
  public int next() {
    boolean inLeft = left.hasMore();
    boolean inRight = right.hasMore();
    if (inLeft && inRight) {
      return merge();
    }
    return inLeft ? copy(left, right) : inRight ? copy(right, left) : 0;
  }

  public long[] leftCounts() {
    return left.aligned;
  }

  public long[] rightCounts() {
    return right.aligned;
  }

  /** Has no branch on the order, which would be mispredicted half of the time. */
  private int merge() {
    KmerStream a = left.stream;
    KmerStream b = right.stream;
    int i = left.at;
    int j = right.at;
    int size = 0;
    for (; i < left.size && j < right.size && size < CAPACITY; size++) {
      // Within a partition the top bits are equal, so the difference cannot overflow.
      long order = a.heads()[i] - b.heads()[j];
      if (wide && order == 0) {
        order = Long.compareUnsigned(a.tails()[i], b.tails()[j]);
      }
      long onlyLeft = order >> 63;
      long onlyRight = -order >> 63;
      heads[size] = (a.heads()[i] & onlyLeft) | (b.heads()[j] & ~onlyLeft);
      if (wide) {
        tails[size] = (a.tails()[i] & onlyLeft) | (b.tails()[j] & ~onlyLeft);
      }
      left.aligned[size] = a.counts()[i] & ~onlyRight;
      right.aligned[size] = b.counts()[j] & ~onlyLeft;
      i += 1 + (int) onlyRight;
      j += 1 + (int) onlyLeft;
    }
    left.at = i;
    right.at = j;
    return size;
  }

  private int copy(Side present, Side absent) {
    int size = present.size - present.at;
    System.arraycopy(present.stream.heads(), present.at, heads, 0, size);
    System.arraycopy(present.stream.tails(), present.at, tails, 0, size);
    System.arraycopy(present.stream.counts(), present.at, present.aligned, 0, size);
    Arrays.fill(absent.aligned, 0, size, 0);
    present.at = present.size;
    return size;
  }
}
