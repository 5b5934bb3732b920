package org.merq.accuracy;

import java.util.Arrays;
import org.merq.eval.Support;

/**
 * Estimates an assembly's errors from its dips. Errors fall on each flanking depth as often as
 * sampled sites do, while missed alleles crowd the low depths. So each depth's dips, less its
 * missed alleles, estimate the total, and the estimates are averaged by their precision.
 */
final class ErrorEstimator {
  /** The normal quantile of a two-sided 95% interval. */
  private static final double Z = 1.96;

  /**
   * The relative error of the model: in the missed alleles, and in the errors that repeats hide.
   */
  private static final double ALLELE_DOUBT = 0.1;

  private static final double ERROR_DOUBT = 0.01;

  /** Depths are weighed as if there were at least this many errors. */
  private static final double LEAST_ASSUMED_ERRORS = 4;

  /** An estimate below this is no error at all. */
  private static final double LEAST_ERRORS = 0.5;

  /** Errors are called at depths where they outnumber missed alleles by this factor. */
  private static final double CALLING_ODDS = 4;

  private static final int ROUNDS = 8;
  private static final int LEAST = MissedAlleles.LEAST_DEPTH;
  private static final int DEEPEST = DipTally.DEEPEST;

  private final DipTally tally;
  private final long kmers;
  private final MissedAlleles missed;

  /** The share of all errors that show as a dip of level zero with each flanking depth. */
  private final double[] shares = new double[DEEPEST + 1];

  private final Weighing weighing;

  /** An estimate whose variance is {@code perError * errors + background}. */
  private record Weighing(double errors, double perError, double background) {}

  ErrorEstimator(DipTally tally, long kmers) {
    this.tally = tally;
    this.kmers = kmers;
    missed = new MissedAlleles(tally, kmers);
    // One more site, spread over all depths, keeps every share above zero.
    double sites = Arrays.stream(tally.sites).sum() + 1;
    Arrays.setAll(
        shares, n -> (tally.sites[n] + 1.0 / DEEPEST) / sites * (1 - tally.scale.hiddenShare(n)));
    Weighing latest = weigh(tally.unsupported - tally.foreign);
    for (int round = 1; round < ROUNDS; round++) {
      latest = weigh(latest.errors());
    }
    weighing = latest;
  }

  AdjustedQv adjustedQv() {
    // However thin the reads, there are no more errors than dips, but for the hidden ones.
    double most = tally.unsupported / (1 - meanHiddenShare());
    double errors = Math.min(most, Math.max(0, weighing.errors()) + tally.foreign);
    Weighing ideal = new Weighing(0, 1, 0);
    double highest = limit(most, ideal, Z);
    double resolution = Math.min(highest, limit(0, weighing, Z));
    double low =
        Math.max(
            tally.foreign > 0 ? limit(tally.foreign, ideal, -Z) : 0, limit(errors, weighing, -Z));
    return new AdjustedQv(
        qv(errors < LEAST_ERRORS ? 0 : errors),
        qv(Math.min(highest, limit(errors, weighing, Z))),
        qv(errors < LEAST_ERRORS ? 0 : low),
        qv(resolution),
        qv(limit(0, ideal, Z)));
  }

  /** The least flanking depth at which a dip of level zero is called an error. */
  int callingDepth() {
    double errors = Math.max(1, weighing.errors());
    int best = DEEPEST;
    double gain = 0;
    double bestGain = 0;
    for (int depth = DEEPEST; depth >= LEAST; depth--) {
      gain += errors * shares[depth] - CALLING_ODDS * missed.size(depth);
      if (gain >= bestGain) {
        bestGain = gain;
        best = depth;
      }
    }
    return best;
  }

  private Weighing weigh(double assumedErrors) {
    double assumed = Math.max(LEAST_ASSUMED_ERRORS, assumedErrors);
    double excess = 0;
    double seen = 0;
    double errorVariance = 0;
    double alleleVariance = 0;
    double alleles = 0;
    for (int depth = LEAST; depth <= DEEPEST; depth++) {
      double signal = assumed * shares[depth];
      double weight = signal / (signal + noise(depth));
      excess += weight * (observed(depth) - missed.size(depth));
      seen += weight * shares[depth];
      errorVariance += weight * weight * shares[depth];
      alleleVariance += weight * weight * missed.variance(depth);
      alleles += weight * missed.size(depth);
    }
    double background = alleleVariance + square(ALLELE_DOUBT * alleles);
    return new Weighing(excess / seen, errorVariance / square(seen), background / square(seen));
  }

  /** Shared with the neighbours, or a depth would gain weight by predicting too few alleles. */
  private double noise(int depth) {
    double sum = 0;
    for (int near = Math.max(LEAST, depth - 1); near <= Math.min(DEEPEST, depth + 1); near++) {
      sum += missed.variance(near) + square(2 * ALLELE_DOUBT * missed.size(near));
    }
    return sum / 3;
  }

  private double observed(int depth) {
    return Arrays.stream(tally.sizes).mapToDouble(byLevel -> byLevel[0][depth]).sum();
  }

  private double meanHiddenShare() {
    return 1 - Arrays.stream(shares, 1, DEEPEST + 1).sum();
  }

  /** The number of errors from which the estimate is {@code z} of that number's deviations away. */
  private static double limit(double estimate, Weighing weighing, double z) {
    double a = 1 - square(z * ERROR_DOUBT);
    double b = estimate + z * z * weighing.perError() / 2;
    double c = square(estimate) - z * z * weighing.background();
    return Math.max(0, (b + Math.copySign(Math.sqrt(b * b - a * c), z)) / a);
  }

  private double qv(double errors) {
    double total = (double) kmers;
    return Support.qv(Support.errorRate(Math.min(total, errors * tally.k), total, tally.k));
  }

  private static double square(double x) {
    return x * x;
  }
}
