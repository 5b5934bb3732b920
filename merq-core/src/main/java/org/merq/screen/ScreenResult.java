package org.merq.screen;

import org.merq.evidence.Support;

/**
 * The estimate for one assembly, or for all together.
 *
 * @param sample the sampled k-mers, and those of them that the reads lack
 * @param totalKmers all the k-mers that the sample was drawn from
 */
public record ScreenResult(String name, Support sample, long totalKmers) {
  private static final double Z_95 = 1.959964;

  /** The lower end of the 95% sampling interval. It is the QV if every k-mer was sampled. */
  public double qvLowerBound() {
    return qvAt(Z_95);
  }

  /** The upper end; infinite if no sampled k-mer is unsupported. */
  public double qvUpperBound() {
    return sample.unsupported() == 0 ? Double.POSITIVE_INFINITY : qvAt(-Z_95);
  }

  /** Wilson's score bound, with the variance of sampling without replacement. */
  private double qvAt(double z) {
    double sampled = (double) sample.total();
    double share = sample.share();
    double spread = z * z * (1 - sampled / totalKmers) / sampled;
    double reach = Math.copySign(Math.sqrt(spread * (share * (1 - share) + spread / 4)), z);
    double bound = (share + spread / 2 + reach) / (1 + spread);
    return Support.qv(bound, sample.k());
  }
}
