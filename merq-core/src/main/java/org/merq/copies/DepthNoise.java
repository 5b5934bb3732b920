package org.merq.copies;

/**
 * How much the mean depth of ordinary sequence varies, over stretches of several lengths. It is
 * measured, because read length and GC bias decide how fast the noise averages out.
 */
final class DepthNoise {
  /** Samples in the shortest stretch; each further scale is {@link #GROWTH} times as long. */
  static final int MIN_STRETCH_SAMPLES = 24;

  private static final int GROWTH = 3;
  private static final int SCALES = 7;
  private static final int MIN_STRETCHES = 12;
  private static final int BINS_PER_UNIT = 500;
  private static final int BINS = 3 * BINS_PER_UNIT;

  /** A small genome has few long reads, so its deviation may exceed theirs by this factor. */
  private static final double BEYOND_CHANCE = 1.5;

  /** Of a normal distribution, in standard deviations. */
  private static final double INTERQUARTILE_RANGE = 1.349;

  /** Likewise from its upper quartile to its 95th centile. */
  private static final double UPPER_RANGE = 0.970;

  private final long[][] means = new long[SCALES][BINS];
  private final long[] stretches = new long[SCALES];
  private final double[] sums = new double[SCALES];
  private final int[] parts = new int[SCALES];
  private final double ofOneKmer;

  DepthNoise(Coverage coverage) {
    double inverseFactor =
        coverage.bias().levels().stream()
            .mapToDouble(
                level -> level.share() / Math.max(CopyScanner.MIN_GC_FACTOR, level.factor()))
            .sum();
    ofOneKmer = Math.sqrt(inverseFactor / coverage.homozygous());
  }

  /** Takes the mean depth ratio of the next {@link #MIN_STRETCH_SAMPLES} samples. */
  void add(double depthRatio) {
    sums[0] = depthRatio;
    parts[0] = 1;
    complete(0);
  }

  /**
   * The standard deviation of depth over about 1.5 kb, as a share of the mean, beyond what chance
   * gives reads of any length; zero unless it is plainly more.
   */
  double unevenness() {
    double found = of(MIN_STRETCH_SAMPLES * GROWTH);
    // Stretches of diverged haplotypes are thin too, but only amplification also makes deep ones.
    if (isKnown(1)) {
      found = Math.min(found, (quantile(1, 0.95) - quantile(1, 0.75)) / UPPER_RANGE);
    }
    return found > BEYOND_CHANCE * ofOneKmer ? Math.sqrt(found * found - ofOneKmer * ofOneKmer) : 0;
  }

  /** The standard deviation of the mean depth ratio of so many samples in a row. */
  double of(long samples) {
    int scale = 0;
    for (long length = MIN_STRETCH_SAMPLES * GROWTH;
        length <= samples && isKnown(scale + 1);
        length *= GROWTH) {
      scale++;
    }
    return isKnown(scale)
        ? (quantile(scale, 0.75) - quantile(scale, 0.25)) / INTERQUARTILE_RANGE
        : ofOneKmer;
  }

  /** The usual depth ratio, which heterozygous k-mers bring below 1; 1 if it is not known. */
  double median() {
    return isKnown(0) ? quantile(0, 0.5) : 1;
  }

  private boolean isKnown(int scale) {
    return scale < SCALES && stretches[scale] >= MIN_STRETCHES;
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
