package org.merq.db.foreign;

import java.math.BigInteger;

/**
 * Thomas Wang's 64-bit mix, cut to the 2k bits of a k-mer, as yak uses it below k=32. Each step
 * multiplies by an odd number or folds high bits into low ones, so each can be undone.
 */
final class YakHash {
  private static final long[] FACTORS = {(1L << 21) - 1, 265, 21, (1L << 31) + 1};
  private static final int[] FOLDS = {24, 14, 28};
  private static final long[] INVERSES = new long[FACTORS.length];

  static {
    for (int step = 0; step < FACTORS.length; step++) {
      INVERSES[step] =
          BigInteger.valueOf(FACTORS[step]).modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
    }
  }

  private final int padding;
  private final long mask;

  YakHash(int k) {
    padding = 64 - 2 * k;
    mask = -1L >>> padding;
  }

  long of(long head) {
    long value = ((head >>> padding) * FACTORS[0] - 1) & mask;
    for (int step = 0; step < FOLDS.length; step++) {
      value = ((value ^ (value >>> FOLDS[step])) * FACTORS[step + 1]) & mask;
    }
    return value;
  }

  /** The head of the k-mer that has this hash. */
  long head(long hash) {
    long value = hash;
    for (int step = FOLDS.length - 1; step >= 0; step--) {
      value = (value * INVERSES[step + 1]) & mask;
      for (int shift = FOLDS[step]; shift < 64; shift *= 2) {
        value ^= value >>> shift;
      }
    }
    return ((value + 1) * INVERSES[0]) << padding;
  }
}
