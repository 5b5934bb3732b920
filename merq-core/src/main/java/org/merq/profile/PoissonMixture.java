package org.merq.profile;

import java.util.Arrays;

/**
 * Poisson peaks, fitted by expectation-maximisation to the rows from the errors' valley on. Below
 * the valley the model's own k-mers stand in for the data, which errors swamp.
 */
final class PoissonMixture {
  /** A negative binomial this narrow is a Poisson distribution to six digits. */
  private static final double NO_OVERDISPERSION = 1e-9;

  private final double[] observed;
  private final int valley;
  private final double[] means;
  private final double[] kmers;
  private final Distribution[] peaks;

  /** Starts with equal peaks; {@code observed} is indexed by multiplicity. */
  PoissonMixture(double[] observed, int valley, double[] means) {
    this.observed = observed;
    this.valley = valley;
    this.means = new double[means.length];
    this.kmers = new double[means.length];
    this.peaks = new Distribution[means.length];
    Arrays.fill(kmers, Arrays.stream(observed, valley, observed.length).sum() / means.length);
    for (int peak = 0; peak < means.length; peak++) {
      move(peak, means[peak]);
    }
  }

  int peaks() {
    return means.length;
  }

  double mean(int peak) {
    return means[peak];
  }

  /** The distinct k-mers of a peak. */
  double kmers(int peak) {
    return kmers[peak];
  }

  double expected(int peak, long multiplicity) {
    return kmers[peak] * peaks[peak].probability(multiplicity);
  }

  double expected(long multiplicity) {
    double sum = 0;
    for (int peak = 0; peak < peaks(); peak++) {
      sum += expected(peak, multiplicity);
    }
    return sum;
  }

  /** The observed k-mers of a multiplicity that belong to one peak. */
  double attributed(int peak, int multiplicity) {
    double all = expected(multiplicity);
    return all > 0 ? observed[multiplicity] * expected(peak, multiplicity) / all : 0;
  }

  void move(int peak, double mean) {
    means[peak] = mean;
    peaks[peak] = PeakShape.NEGATIVE_BINOMIAL.distribution(mean, NO_OVERDISPERSION);
  }

  /** Shares each row among the peaks, and sets their sizes and, if asked, their means by that. */
  void step(boolean movePeaks) {
    double[] expected = new double[observed.length];
    for (int peak = 0; peak < peaks(); peak++) {
      for (int x = peaks[peak].first(); x < end(peak); x++) {
        expected[x] += expected(peak, x);
      }
    }
    for (int peak = 0; peak < peaks(); peak++) {
      double sum = 0;
      double occurrences = 0;
      for (int x = peaks[peak].first(); x < end(peak); x++) {
        if (expected[x] > 0) {
          double row =
              x == 0 ? expected[x] : x < valley ? Math.min(observed[x], expected[x]) : observed[x];
          double share = row * (expected(peak, x) / expected[x]);
          sum += share;
          occurrences += share * x;
        }
      }
      kmers[peak] = sum;
      if (movePeaks && sum > 1) {
        // A peak that sank below the valley would have no data left to answer to.
        move(peak, Math.max(valley, occurrences / sum));
      }
    }
  }

  private int end(int peak) {
    return Math.min(observed.length, peaks[peak].end());
  }
}
