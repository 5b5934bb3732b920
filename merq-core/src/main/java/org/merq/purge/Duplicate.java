package org.merq.purge;

import org.merq.fault.FaultKind;
import org.merq.position.Interval;
import org.merq.run.Labelled;

/**
 * The spare copy of a false duplication.
 *
 * @param partner the longest stretch that holds another copy
 * @param lostKmers about how many supported k-mers, other than a second allele's, go with it
 */
public record Duplicate(
    Interval place, FaultKind kind, Interval partner, long lostKmers, Verdict verdict) {
  /** Whether the copy can be removed, or why not. */
  public enum Verdict implements Labelled {
    DROP,
    LOSES_KMERS,
    INSIDE_CONTIG,
    ONLY_HOMOLOG;
  }
}
