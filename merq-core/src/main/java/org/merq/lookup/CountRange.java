package org.merq.lookup;

import org.merq.kmer.Histogram;

/** The counts, both ends included, that make a k-mer a <em>hit</em>. An absent k-mer counts 0. */
public record CountRange(long least, long most) {
  static final CountRange PRESENT = new CountRange(1, Long.MAX_VALUE);

  public CountRange {
    if (least < 0 || most < least) {
      throw new IllegalArgumentException("no count is from " + least + " to " + most);
    }
  }

  boolean contains(long count) {
    return count >= least && count <= most;
  }

  /** The range of the k-mers that differ from an absent one in being hits. */
  CountRange unlikeAbsent() {
    return least > 0
        ? this
        : new CountRange(Math.min(most, Long.MAX_VALUE - 1) + 1, Long.MAX_VALUE);
  }

  long distinctIn(Histogram histogram) {
    return histogram.distinctAbove(least - 1) - histogram.distinctAbove(most);
  }
}
