package org.merq.kmer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The weighted median of counts. Unlike a {@link Histogram}, it is cheap to use for every read. */
public final class MedianTally {
  private static final int DENSE_LIMIT = 1 << 16;

  private long[] dense = new long[256];
  private int[] denseValues = new int[dense.length];
  private final Map<Long, Long> sparse = new HashMap<>();
  private int distinct;

  /** Adds a value that is not negative, with a positive weight. */
  public void add(long value, long weight) {
    if (value >= DENSE_LIMIT) {
      sparse.merge(value, weight, Long::sum);
      return;
    }
    if (value >= dense.length) {
      dense = Arrays.copyOf(dense, 2 * Integer.highestOneBit((int) value));
      denseValues = Arrays.copyOf(denseValues, dense.length);
    }
    if (dense[(int) value] == 0) {
      denseValues[distinct++] = (int) value;
    }
    dense[(int) value] += weight;
  }

  /** The lower median, or -1 of nothing. The tally is empty afterwards. */
  public long take() {
    // Twice the weight that has yet to be passed.
    long left = 0;
    for (long weight : sparse.values()) {
      left += weight;
    }
    for (int i = 0; i < distinct; i++) {
      left += dense[denseValues[i]];
    }
    Arrays.sort(denseValues, 0, distinct);
    long median = -1;
    for (int i = 0; i < distinct; i++) {
      median = left > 0 ? denseValues[i] : median;
      left -= 2 * dense[denseValues[i]];
      dense[denseValues[i]] = 0;
    }
    distinct = 0;
    if (!sparse.isEmpty()) {
      for (Map.Entry<Long, Long> entry : new TreeMap<>(sparse).entrySet()) {
        median = left > 0 ? entry.getKey() : median;
        left -= 2 * entry.getValue();
      }
      sparse.clear();
    }
    return median;
  }

  /** Empties the tally, and returns each value followed by its weight. */
  public long[] drain() {
    long[] pairs = new long[2 * (distinct + sparse.size())];
    int at = 0;
    for (int i = 0; i < distinct; i++) {
      pairs[at++] = denseValues[i];
      pairs[at++] = dense[denseValues[i]];
      dense[denseValues[i]] = 0;
    }
    for (Map.Entry<Long, Long> entry : sparse.entrySet()) {
      pairs[at++] = entry.getKey();
      pairs[at++] = entry.getValue();
    }
    distinct = 0;
    sparse.clear();
    return pairs;
  }

  /** Adds what {@link #drain} has returned. */
  public void addAll(long[] pairs) {
    for (int at = 0; at < pairs.length; at += 2) {
      add(pairs[at], pairs[at + 1]);
    }
  }
}
