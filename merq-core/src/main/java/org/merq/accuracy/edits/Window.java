package org.merq.accuracy.edits;

import org.merq.evidence.Support;
import org.merq.position.Interval;

/**
 * A stretch of an assembly and its errors.
 *
 * @param errorKmers the k-mers that errors cost there, without those of coverage holes
 */
public record Window(Interval place, long locatedErrors, long errorKmers) {
  /** Merqury's formula, with each base standing for a k-mer. */
  public double qv(int k) {
    return Support.qv((double) errorKmers / (double) place.length(), k);
  }
}
