package org.merq.accuracy.estimate;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.merq.evidence.Support;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;

/**
 * Estimates the adjusted QV from the read counts of k-mers sampled along an assembly. Without their
 * neighbours, only the tail of their histogram tells how many true k-mers the reads missed.
 */
public final class SampledQv {
  /** Counts are taken for read errors until fewer than this share of the wrong k-mers have more. */
  private static final double MAX_HIDDEN_SHARE = 0.05;

  /** From this depth on, true k-mers grow no commoner towards a count of zero. */
  private static final int MIN_RISING_DEPTH = 4;

  /**
   * Where missed k-mers matter, an estimate is quoted if the errors cannot be so many times fewer.
   */
  private static final double MAX_MARGIN_FACTOR = 2;

  /** A wrong length changes only the k-mers that span its tract, so there may be more errors. */
  private static final int USUAL_TRACT_BASES = 5;

  private SampledQv() {}

  /**
   * The estimate, which is only a bound where the missed k-mers leave it open.
   *
   * @param sample the sampled k-mers by read count, from zero
   * @param sharedErrors the mean number of reads that repeat a wrong base by an error of their own
   * @param perError the sampled k-mers that one error touches; at least 1
   * @param perHole the sampled k-mers that one thin stretch of reads touches; at least 1
   */
  public static AdjustedQv of(
      Histogram sample, int k, double sharedErrors, double perError, double perHole) {
    PoissonDistribution shared = new PoissonDistribution(Math.max(sharedErrors, Double.MIN_NORMAL));
    int noise = shared.inverseCumulativeProbability(1 - MAX_HIDDEN_SHARE);
    double seen = shared.cumulativeProbability(noise);
    double low = (double) sample.between(0, noise).distinct();
    double first =
        Math.max(0, (double) sample.kmersAt(noise + 1L) - low * shared.probability(noise + 1));
    double second = (double) sample.kmersAt(noise + 2L) + 1;
    double ratio =
        TypicalDepth.median(sample) < MIN_RISING_DEPTH
            ? first / second
            : Math.min(1, first / second);

    // Even depth gives a Poisson tail (Chao's bound). Alleles at half the depth, and any bias up to
    // an exponential spread of depths, give at most a geometric one.
    double fewest = 0;
    double most = 0;
    double poisson = first;
    for (int count = noise; count >= 0; count--) {
      poisson *= ratio * (count + 1) / (noise + 2);
      fewest += poisson;
      most += first * Math.pow(ratio, noise + 1 - count);
    }
    // The variance of the missed k-mers, and of their prediction from two counts.
    DoubleUnaryOperator variance =
        missed -> perHole * missed * (1 + 4 * missed / (first + 1) + missed / second);
    double errors = Math.max(0, low - fewest);
    double upper = new ErrorCount(errors, perError, variance.applyAsDouble(fewest)).upperLimit();
    double lower =
        new ErrorCount(Math.max(0, low - most), perError, variance.applyAsDouble(most))
            .lowerLimit();
    DoubleUnaryOperator qv = wrong -> Support.qv(wrong / seen / (double) sample.distinct(), k);
    double bound = qv.applyAsDouble(upper * k / Math.max(k / 2.0, k - USUAL_TRACT_BASES));
    boolean thin = most > MAX_HIDDEN_SHARE * low && lower < errors / MAX_MARGIN_FACTOR;
    return new AdjustedQv(
        qv.applyAsDouble(errors),
        bound,
        qv.applyAsDouble(lower),
        thin ? bound : Double.POSITIVE_INFINITY,
        qv.applyAsDouble(new ErrorCount(0, perError, 0).upperLimit()));
  }
}
