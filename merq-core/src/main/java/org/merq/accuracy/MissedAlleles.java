package org.merq.accuracy;

import java.util.Arrays;

/**
 * How many dips of level zero are true alleles that no read happened to cover. One by one they look
 * like errors. But where n reads flank a site, each comes from the assembly's haplotype with the
 * same odds, whatever made the depth n. So sites with one such read are n times those odds as
 * common as sites with none, and sites with two give the odds. Sizes are in errors.
 */
final class MissedAlleles {
  /** The least flanking depth at which a dip of level one is still a step. */
  static final int LEAST_DEPTH = 1 + DipTally.LEAST_STEP;

  /** The share of a flank's reads that span the whole dip, until the dips tell otherwise. */
  private static final double USUAL_SPANNING_SHARE = 0.85;

  /** The weight of the usual odds, in flanking reads. */
  private static final double PRIOR_READS = 40;

  /** Lower odds than this share of the usual come from hidden errors, not from short reads. */
  private static final double LEAST_ODDS_SHARE = 0.3;

  private final double[] sizes = new double[DipTally.DEEPEST + 1];
  private final double[] variances = new double[DipTally.DEEPEST + 1];

  MissedAlleles(DipTally tally, long kmers) {
    double clumping = tally.clumping(kmers);
    for (int length = 0; length < DipTally.LENGTH_CLASSES; length++) {
      double[][] dips = tally.dips[length];
      double[] singles = withoutHiddenErrors(dips, tally.scale);
      double odds = odds(singles, dips[2], tally.scale);
      for (int depth = LEAST_DEPTH; depth <= DipTally.DEEPEST; depth++) {
        if (singles[depth] > 0) {
          double size = tally.sizes[length][1][depth] / dips[1][depth];
          double ratio = odds * depth;
          double missed = singles[depth] / ratio;
          sizes[depth] += missed * size;
          // Both the missed alleles and the dips that predict them are counts.
          variances[depth] += clumping * missed * size * size * (1 + 1 / ratio);
        }
      }
    }
  }

  double size(int depth) {
    return sizes[depth];
  }

  double variance(int depth) {
    return variances[depth];
  }

  /** The dips of level one, less the errors that one read shares. */
  private static double[] withoutHiddenErrors(double[][] dips, DepthScale scale) {
    double[] singles = new double[DipTally.DEEPEST + 1];
    Arrays.setAll(singles, n -> Math.max(0, dips[1][n] - dips[0][n] * scale.hiddenShare(n)));
    return singles;
  }

  private static double odds(double[] singles, double[] doubles, DepthScale scale) {
    double usual = USUAL_SPANNING_SHARE * scale.alleleOdds();
    double hits = PRIOR_READS * usual;
    double reads = PRIOR_READS;
    for (int depth = LEAST_DEPTH + 1;
        depth < DipTally.DEEPEST && scale.noise(depth) == 0;
        depth++) {
      hits += 2 * doubles[depth];
      reads += (depth - 1) * singles[depth];
    }
    return Math.max(LEAST_ODDS_SHARE * usual, hits / reads);
  }
}
