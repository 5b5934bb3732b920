package org.merq.composition;

import java.util.Arrays;

/**
 * The weighted median of small whole numbers, in time that does not depend on their range. Values
 * from 65,536 up are rounded down to a multiple of 1,024.
 */
final class MedianTally {
  private static final int EXACT = 1 << 16;
  private static final int COARSE_BITS = 10;

  private final long[] weights = new long[2 * EXACT];
  private final int[] usedBins = new int[weights.length];
  private int used;

  /** Adds a value with a positive weight. */
  void add(long value, long weight) {
    int bin = (int) (value < EXACT ? value : EXACT + Math.min(value >>> COARSE_BITS, EXACT - 1));
    if (weights[bin] == 0) {
      usedBins[used++] = bin;
    }
    weights[bin] += weight;
  }

  /** The lower median, or -1 of nothing. The tally is empty afterwards. */
  int take() {
    Arrays.sort(usedBins, 0, used);
    long total = 0;
    for (int i = 0; i < used; i++) {
      total += weights[usedBins[i]];
    }
    int median = -1;
    long below = 0;
    for (int i = 0; i < used; i++) {
      int bin = usedBins[i];
      if (2 * below < total) {
        median = bin < EXACT ? bin : (bin - EXACT) << COARSE_BITS;
      }
      below += weights[bin];
      weights[bin] = 0;
    }
    used = 0;
    return median;
  }
}
