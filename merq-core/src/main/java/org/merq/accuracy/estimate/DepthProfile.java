package org.merq.accuracy.estimate;

import static org.merq.accuracy.dips.DipTally.CELLS;
import static org.merq.accuracy.dips.DipTally.MIN_DEPTH;

import java.util.Arrays;
import java.util.List;
import org.merq.accuracy.dips.DipTally;
import org.merq.accuracy.dips.LengthClass;

/**
 * Separates errors from missed alleles among some dips. Errors fall on each flanking depth as often
 * as sampled sites do, while missed alleles crowd the low depths. So each depth's dips, less its
 * missed alleles, estimate the total, and the estimates are averaged with inverse-variance weights.
 */
final class DepthProfile {
  /** The relative error of the predicted missed alleles, which no amount of sequence removes. */
  private static final double ALLELE_RELATIVE_ERROR = 0.1;

  private static final int ROUNDS = 8;

  private final DipTally tally;
  private final double[] observed = new double[CELLS];
  private final double[] missed = new double[CELLS];
  private final double[] variances = new double[CELLS];

  DepthProfile(DipTally tally, List<LengthClass> classes, double clumping) {
    this.tally = tally;
    for (LengthClass dips : classes) {
      for (int cell = MIN_DEPTH; cell < CELLS; cell++) {
        observed[cell] += dips.observed(cell);
        missed[cell] += dips.missed(cell);
        variances[cell] += clumping * dips.variance(cell);
      }
    }
  }

  /**
   * The estimate, which may be negative. Depths are weighed for at least {@code assumed} errors.
   */
  ErrorCount count(double assumed) {
    ErrorCount count = ErrorCount.counted(Arrays.stream(observed).sum());
    for (int round = 0; round < ROUNDS; round++) {
      count = weigh(Math.max(assumed, count.errors()));
    }
    return count;
  }

  /** The upper limit that an estimate of zero would have. */
  double detectionLimit() {
    double limit = ErrorCount.counted(0).upperLimit();
    for (int round = 0; round < ROUNDS; round++) {
      limit = weigh(limit).withErrors(0).upperLimit();
    }
    return limit;
  }

  /**
   * The least depth of its deeper flank from which errors outnumber missed alleles by these odds.
   */
  int callingDepth(double errors, double odds) {
    int best = Integer.MAX_VALUE;
    double gain = 0;
    double bestGain = 0;
    for (int cell = CELLS - 1; cell >= MIN_DEPTH; cell--) {
      gain += Math.max(1, errors) * tally.share(cell) - odds * missed[cell];
      if (gain >= bestGain) {
        bestGain = gain;
        best = cell;
      }
    }
    return best;
  }

  private ErrorCount weigh(double assumedErrors) {
    double excess = 0;
    double seen = 0;
    double errorVariance = 0;
    double alleleVariance = 0;
    double alleles = 0;
    for (int cell = MIN_DEPTH; cell < CELLS; cell++) {
      double share = tally.share(cell);
      double weight = assumedErrors * share / (assumedErrors * share + noise(cell));
      excess += weight * (observed[cell] - missed[cell]);
      seen += weight * share;
      errorVariance += square(weight) * share;
      alleleVariance += square(weight) * variances[cell];
      alleles += weight * missed[cell];
    }
    double background = alleleVariance + square(ALLELE_RELATIVE_ERROR * alleles);
    return new ErrorCount(excess / seen, errorVariance / square(seen), background / square(seen));
  }

  /** Shared with the neighbours, or a depth would gain weight by predicting too few alleles. */
  private double noise(int cell) {
    double sum = 0;
    for (int near = Math.max(MIN_DEPTH, cell - 1); near <= Math.min(CELLS - 1, cell + 1); near++) {
      sum += variances[near] + square(2 * ALLELE_RELATIVE_ERROR * missed[near]);
    }
    return sum / 3;
  }

  private static double square(double x) {
    return x * x;
  }
}
