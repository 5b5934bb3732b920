package org.merq.profile;

import java.util.Optional;
import org.merq.kmer.Histogram;

/** A histogram under a multiplicity cap, without any row for multiplicity zero. */
final class ObservedSpectrum {
  /** Peaks are sought up to here; the fit's cost grows with the coverage. */
  static final int HIGHEST_PEAK = 50_000;

  /** Neighbouring k-mers share their reads, so counts scatter this much more than Poisson's. */
  private static final double NOISE_INFLATION = 3;

  private final Histogram histogram;
  private final int firstRow;
  private final int endRow;

  /**
   * The tallest peak of multiplicity times k-mers.
   *
   * @param trough the lowest point before it
   */
  record Peak(double multiplicity, double height, double trough) {}

  ObservedSpectrum(Histogram histogram, long cap) {
    this.histogram = histogram;
    this.firstRow = histogram.rows() > 0 && histogram.multiplicity(0) == 0 ? 1 : 0;
    int end = histogram.rows();
    while (end > firstRow && histogram.multiplicity(end - 1) > cap) {
      end--;
    }
    this.endRow = end;
  }

  int rows() {
    return endRow - firstRow;
  }

  long multiplicity(int row) {
    return histogram.multiplicity(firstRow + row);
  }

  double kmers(int row) {
    return (double) histogram.kmers(firstRow + row);
  }

  Histogram histogram() {
    return histogram;
  }

  /** The k-mers up to a multiplicity, each counted as often as the reads hold it. */
  double occurrencesUpTo(double multiplicity) {
    double sum = 0;
    for (int row = 0; row < rows() && multiplicity(row) <= multiplicity; row++) {
      sum += multiplicity(row) * kmers(row);
    }
    return sum;
  }

  double occurrences() {
    return occurrencesUpTo(Double.POSITIVE_INFINITY);
  }

  /** Whether the counter dropped the rarest k-mers: a natural left edge holds only a few. */
  boolean lacksRareKmers() {
    return rows() > 0 && multiplicity(0) > 1 && kmers(0) > 1e-4 * histogram.distinct() + 100;
  }

  /** Bins up to a multiplicity. They leave out the last row, which may be a catch-all. */
  Bins bins(double upTo) {
    return rows() < 2 || multiplicity(0) > upTo
        ? new Bins(1, 0)
        : new Bins((int) multiplicity(0), (int) Math.min(upTo, (double) multiplicity(rows() - 2)));
  }

  /** The peak that rises most above the lowest point before it, if any rises above the noise. */
  Optional<Peak> tallestPeak() {
    Bins bins = bins(HIGHEST_PEAK);
    double[] kmers = bins.kmers(histogram);
    double[] heights = new double[kmers.length];
    int lowest = 0;
    double tallest = 0;
    Peak peak = null;
    for (int bin = 0; bin < kmers.length; bin++) {
      double perKmer = bins.centre(bin) / bins.width(bin);
      heights[bin] = kmers[bin] * perKmer;
      lowest = heights[bin] < heights[lowest] ? bin : lowest;
      double rise = heights[bin] - heights[lowest];
      if (rise > tallest && rise > NOISE_INFLATION * Math.sqrt(kmers[bin]) * perKmer) {
        tallest = rise;
        peak = new Peak(bins.centre(bin), heights[bin], bins.centre(lowest));
      }
    }
    return Optional.ofNullable(peak);
  }
}
