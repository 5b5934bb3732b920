package org.merq.eval;

/**
 * How many of some k-mers, counted with multiplicity, the reads lack; and the QV that follows.
 *
 * @param unsupported k-mers that are in the assembly only
 */
public record Support(int k, long unsupported, long total) {
  /** The chance that a base is wrong: a k-mer is supported only if all its k bases are right. */
  public static double errorRate(double unsupported, double total, int k) {
    return -Math.expm1(Math.log1p(-unsupported / total) / k);
  }

  public static double qv(double errorRate) {
    return 0 - 10 * Math.log10(errorRate);
  }

  /** NaN if there are no k-mers. */
  public double errorRate() {
    return errorRate((double) unsupported, (double) total, k);
  }

  /** Infinite if no k-mer is unsupported. */
  public double qv() {
    return qv(errorRate());
  }
}
