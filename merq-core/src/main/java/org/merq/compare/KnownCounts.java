package org.merq.compare;

import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.kmer.CountLimits;

/** What a database's limits leave unknown. A k-mer that it does not list has a count of 0 here. */
public record KnownCounts(CountLimits limits) {
  /**
   * Markers, other chosen sets and the empty one are what they list, so only their counts can be
   * cut short.
   */
  public static KnownCounts of(KmerDatabase database) {
    Provenance provenance = database.provenance();
    boolean chosen =
        database.histogram().rows() == 0
            || provenance.content() == Content.MARKERS
            || provenance.content() == Content.DERIVED;
    return new KnownCounts(
        chosen ? new CountLimits(1, provenance.limits().cap(), 0) : provenance.limits());
  }

  public boolean lacksRare() {
    return limits.floor() > 1;
  }

  public boolean lacksRepeats() {
    return limits.ceiling() > 0;
  }

  public boolean lacksKmers() {
    return lacksRare() || lacksRepeats();
  }

  public boolean isCapped(long count) {
    return limits.isCapped(count);
  }

  public boolean isLost(long count) {
    return count == 0 ? lacksKmers() : isCapped(count);
  }

  /** Whether the sum of its counts is that of what was counted. */
  public boolean isWhole() {
    return !lacksKmers() && limits.cap() == 0;
  }
}
