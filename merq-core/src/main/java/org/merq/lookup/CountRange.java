package org.merq.lookup;

import org.merq.kmer.Histogram;

/** The counts, both ends included, that make a k-mer a <em>hit</em>. An absent k-mer counts 0. */
public record CountRange(long min, long max) {
  static final CountRange PRESENT = new CountRange(1, Long.MAX_VALUE);

  public CountRange {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("no count is from " + min + " to " + max);
    }
  }

  boolean contains(long count) {
    return count >= min && count <= max;
  }

  /** The range of the k-mers that differ from an absent one in being hits. */
  CountRange unlikeAbsent() {
    return min > 0 ? this : new CountRange(Math.min(max, Long.MAX_VALUE - 1) + 1, Long.MAX_VALUE);
  }

  long distinctIn(Histogram histogram) {
    return histogram.distinctAbove(min - 1) - histogram.distinctAbove(max);
  }
}
