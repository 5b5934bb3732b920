package org.merq.evidence;

import org.merq.kmer.ErrorRate;

/**
 * How many of some k-mers, counted with multiplicity, the reads lack; and the QV that follows.
 *
 * @param unsupported k-mers that are in the assembly only
 */
public record Support(int k, long unsupported, long total) {
  /** The QV at which this share of all k-mers is wrong. */
  public static double qv(double wrongShare, int k) {
    return 0 - 10 * Math.log10(ErrorRate.perBase(Math.min(1, wrongShare), k));
  }

  /** The chance that a base is wrong; NaN if there are no k-mers. */
  public double errorRate() {
    return ErrorRate.perBase(share(), k);
  }

  /** Infinite if no k-mer is unsupported. */
  public double qv() {
    return qv(share(), k);
  }

  /** The share of the k-mers that the reads lack. */
  public double share() {
    return (double) unsupported / (double) total;
  }

  /** Without some of its k-mers. */
  public Support minus(Support part) {
    return new Support(k, unsupported - part.unsupported, total - part.total);
  }
}
