package org.merq.lookup;

import org.merq.compare.KnownCounts;
import org.merq.kmer.Histogram;
import org.merq.run.MerqException;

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

  /** Refuses a range that a k-mer with a lost count could be either in or out of. */
  public CountRange requireKnown(KnownCounts known) {
    long floor = known.limits().floor();
    long cap = known.limits().cap();
    // The default asks only what the database lists.
    if (equals(PRESENT) || (min == 0 && max == Long.MAX_VALUE)) {
      return this;
    }
    String recount = "count the reads with merq count";
    if (known.lacksRepeats() && (min == 0 || max > known.limits().ceiling())) {
      throw new MerqException(
          "the database lacks the k-mers seen over "
              + known.limits().ceiling()
              + " times, which cannot be told from absent ones; "
              + recount);
    }
    if (cap > 0 && (min > cap || (max >= cap && max < Long.MAX_VALUE))) {
      throw new MerqException(
          "the database's counts stop at "
              + cap
              + ", so higher ones cannot be told apart; "
              + "choose hits by a lower count, or "
              + recount);
    }
    if ((min > 1 && min < floor) || max < floor - 1) {
      throw new MerqException(
          "the database lacks the k-mers seen fewer than "
              + floor
              + " times, which cannot be told from absent ones; "
              + (min == 0
                  ? "give --max-count " + (floor - 1) + " --min-count 0"
                  : "give --min-count " + floor)
              + ", or "
              + recount);
    }
    return this;
  }
}
