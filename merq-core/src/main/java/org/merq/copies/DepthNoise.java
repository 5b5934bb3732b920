package org.merq.copies;

/**
 * How much the mean depth of ordinary sequence varies, over stretches of several lengths. It is
 * measured, because read length and GC bias decide how fast the noise averages out.
 */
final class DepthNoise {
  /** Samples in the shortest stretch; each further scale is {@link #GROWTH} times as long. */
  private static final int SHORTEST = 24;

  private static final int GROWTH = 3;
  private static final int SCALES = 7;
  private static final int LEAST_STRETCHES = 12;
  private static final int BINS_PER_UNIT = 500;
  private static final int BINS = 3 * BINS_PER_UNIT;

  /** Of a normal distribution, in standard deviations. */
  private static final double INTERQUARTILE_RANGE = 1.349;

  private final long[][] means = new long[SCALES][BINS];
  private final long[] stretches = new long[SCALES];
  private final double[] sums = new double[SCALES];
  private final int[] parts = new int[SCALES];
  private final double ofOneKmer;

  DepthNoise(Coverage coverage) {
    ofOneKmer = 1 / Math.sqrt(coverage.homozygous());
  }

  void add(double depthRatio) {
    sums[0] += depthRatio;
    if (++parts[0] == SHORTEST) {
      complete(0);
    }
  }

  /** The standard deviation of the mean depth ratio of so many samples in a row. */
  double of(long samples) {
    int scale = 0;
    for (long length = SHORTEST * GROWTH;
        length <= samples && isKnown(scale + 1);
        length *= GROWTH) {
      scale++;
    }
    return isKnown(scale)
        ? (quantile(scale, 0.75) - quantile(scale, 0.25)) / INTERQUARTILE_RANGE
        : ofOneKmer;
  }

  private boolean isKnown(int scale) {
    return scale < SCALES && stretches[scale] >= LEAST_STRETCHES;
  }

  private void complete(int scale) {
    double mean = sums[scale] / parts[scale];
    sums[scale] = 0;
    parts[scale] = 0;
    means[scale][(int) Math.min(BINS - 1, mean * BINS_PER_UNIT)]++;
    stretches[scale]++;
    if (scale + 1 < SCALES) {
      sums[scale + 1] += mean;
      if (++parts[scale + 1] == GROWTH) {
        complete(scale + 1);
      }
    }
  }

  private double quantile(int scale, double share) {
    int bin = 0;
    for (long seen = means[scale][0]; seen < share * (double) stretches[scale]; ) {
      seen += means[scale][++bin];
    }
    return (double) bin / BINS_PER_UNIT;
  }
}
