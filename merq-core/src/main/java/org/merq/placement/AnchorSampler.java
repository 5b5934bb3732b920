package org.merq.placement;

import static org.merq.placement.Chain.K;

/**
 * Takes one k-mer in 16, by four parities of its bits. Each parity is the same on both strands, and
 * is computed for 64 k-mers at once, so that the other 15 cost almost nothing. The parities lean on
 * the high bit, which is balanced at any GC content, and no run of one base is ever taken.
 */
final class AnchorSampler {
  static final int ONE_IN = 16;
  static final int HASH_BITS = 2 * K;

  /** The most k-mers that one call looks at. */
  static final int BLOCK = 1 << 12;

  private static final long PLANE = (1L << K) - 1;
  private static final long ODD = 0x278DDE6E5FDL;

  /** An invertible hash of each canonical k-mer, then a bit that is set if it was reversed. */
  final long[] keys = new long[BLOCK];

  /** Where each k-mer starts, counted from the start of the block. */
  final int[] starts = new int[BLOCK];

  /**
   * Samples the k-mers that start at {@code from} or later and end by {@code to}, up to a block.
   */
  int sample(BitPlanes bases, long from, long to) {
    int kmers = (int) Math.min(BLOCK, to - from - K + 1);
    int count = 0;
    long nextHigh = bases.high(from);
    long nextLow = bases.low(from);
    for (int at = 0; at < kmers; at += Long.SIZE) {
      long high = nextHigh;
      long low = nextLow;
      nextHigh = bases.high(from + at + Long.SIZE);
      nextLow = bases.low(from + at + Long.SIZE);
      long taken = taken(high, nextHigh, low, nextLow);
      taken &= -1L >>> Math.max(0, at + Long.SIZE - kmers);
      for (; taken != 0; taken &= taken - 1) {
        int bit = Long.numberOfTrailingZeros(taken);
        keys[count] = key(shift(high, nextHigh, bit) & PLANE, shift(low, nextLow, bit) & PLANE);
        starts[count++] = at + bit;
      }
    }
    return count;
  }

  private static long taken(long high, long nextHigh, long low, long nextLow) {
    return (pair(high, nextHigh, 0) ^ pair(high, nextHigh, 7) ^ pair(low, nextLow, 3))
        & (pair(high, nextHigh, 2) ^ pair(high, nextHigh, 6) ^ pair(low, nextLow, 9))
        & (pair(high, nextHigh, 1) ^ pair(high, nextHigh, 9) ^ pair(low, nextLow, 6))
        & (pair(high, nextHigh, 3) ^ pair(high, nextHigh, 5) ^ pair(low, nextLow, 2));
  }

  /** The parity of the two bases that lie {@code inset} from either end of each k-mer. */
  private static long pair(long word, long next, int inset) {
    return shift(word, next, inset) ^ shift(word, next, K - 1 - inset);
  }

  private static long shift(long word, long next, int bits) {
    return word >>> bits | next << 1 << ~bits;
  }

  private static long key(long high, long low) {
    long forward = high << K | low;
    long reverse = (Long.reverse(low << K | high) >>> (Long.SIZE - HASH_BITS)) ^ (PLANE << K);
    long reversed = (reverse - forward) >> 63;
    long canonical = forward ^ ((forward ^ reverse) & reversed);
    return (canonical * ODD & (1L << HASH_BITS) - 1) << 1 | (reversed & 1);
  }
}
