package org.merq.profile;

import java.util.stream.IntStream;
import org.merq.kmer.Histogram;

/** How a spectrum's occurrences divide among peaks at the multiples of a 1n coverage. */
public final class CopyShares {
  /** As many as a hexaploid's duplications have. */
  public static final int MAX_COPIES = 2 * ProfileOptions.MAX_PLOIDY;

  /** Two more take up the flank of higher repeats. */
  private static final int PEAKS = MAX_COPIES + 2;

  private static final int ROUNDS = 100;

  /** Keeps an empty row, or a peak beyond the rows, from dividing by zero. */
  private static final double TINY = 1e-9;

  private final double coverage;
  private final double[] kmers = new double[PEAKS + 1];

  /** Fits the peaks' sizes, by expectation-maximisation, to the rows from {@code minCount} on. */
  public CopyShares(Histogram spectrum, long minCount, double coverage, double overdispersion) {
    this.coverage = coverage;
    // The last row may be a catch-all.
    long last = Math.min(spectrum.maxMultiplicity() - 1, Math.round(PEAKS * coverage));
    MultiplicityBins bins = new MultiplicityBins((int) minCount, (int) last);
    double[] observed = bins.kmers(spectrum);
    double[][] peaks = new double[PEAKS + 1][observed.length];
    for (int copies = 1; copies <= PEAKS && copies * coverage <= last; copies++) {
      peaks[copies] =
          PeakShape.NEGATIVE_BINOMIAL.distribution(copies * coverage, overdispersion).binned(bins);
      kmers[copies] = 1;
    }
    for (int round = 0; round < ROUNDS; round++) {
      step(observed, peaks);
    }
  }

  private void step(double[] observed, double[][] peaks) {
    double[] expected = new double[observed.length];
    for (int copies = 1; copies <= PEAKS; copies++) {
      for (int bin = 0; bin < expected.length; bin++) {
        expected[bin] += kmers[copies] * peaks[copies][bin];
      }
    }
    for (int copies = 1; copies <= PEAKS; copies++) {
      double seen = 0;
      double inRange = TINY;
      for (int bin = 0; bin < expected.length; bin++) {
        seen += observed[bin] * peaks[copies][bin] / (expected[bin] + TINY);
        inRange += peaks[copies][bin];
      }
      kmers[copies] *= seen / inRange;
    }
  }

  /** The occurrences of the k-mers with this many copies. */
  public double at(int copies) {
    return kmers[copies] * copies * coverage;
  }

  /** The same over a range of copies, both ends included. */
  double between(int fewest, int most) {
    return IntStream.rangeClosed(fewest, most).mapToDouble(this::at).sum();
  }
}
