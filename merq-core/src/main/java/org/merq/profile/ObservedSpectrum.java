package org.merq.profile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.kmer.Histogram;

/**
 * The rows that a model is fitted to: a histogram under a multiplicity cap, without any row for
 * multiplicity zero, and without the k-mers that are set aside as errors, foreign or stray.
 */
final class ObservedSpectrum {
  /** Peaks are sought up to here; the fit's cost grows with the coverage. */
  static final int HIGHEST_PEAK = 50_000;

  /** Neighbouring k-mers share their reads, so counts scatter this much more than Poisson's. */
  private static final double NOISE_INFLATION = 3;

  private final Histogram histogram;
  private final long first;
  private final Histogram errorPeak;
  private final List<ForeignKmers> foreign;
  private final double strayOccurrences;

  /**
   * The tallest peak of multiplicity times k-mers.
   *
   * @param trough the lowest point before it
   */
  record Peak(double multiplicity, double height, double trough) {}

  ObservedSpectrum(Histogram all, long cap) {
    this.histogram = between(all, 1, cap);
    this.first = histogram.rows() > 0 ? histogram.multiplicity(0) : 1;
    this.errorPeak = new Histogram.Builder().build();
    this.foreign = List.of();
    this.strayOccurrences = 0;
  }

  private ObservedSpectrum(
      Histogram histogram,
      long first,
      Histogram errorPeak,
      List<ForeignKmers> foreign,
      double strayOccurrences) {
    this.histogram = histogram;
    this.first = first;
    this.errorPeak = errorPeak;
    this.foreign = foreign;
    this.strayOccurrences = strayOccurrences;
  }

  ObservedSpectrum without(ErrorPeak errors) {
    Histogram rest = between(histogram, errors.end(), Long.MAX_VALUE);
    return new ObservedSpectrum(
        rest, errors.end(), histogram.minus(List.of(rest)), foreign, strayOccurrences);
  }

  ObservedSpectrum without(List<ForeignKmers> groups) {
    return new ObservedSpectrum(
        histogram.minus(List.of(ForeignKmers.sum(groups))),
        first,
        errorPeak,
        Stream.concat(foreign.stream(), groups.stream()).toList(),
        strayOccurrences);
  }

  /** Without k-mers that are not to be fitted, and still count as the genome's. */
  ObservedSpectrum withoutStray(Histogram kmers) {
    return new ObservedSpectrum(
        histogram.minus(List.of(kmers)),
        first,
        errorPeak,
        foreign,
        strayOccurrences + (double) kmers.total());
  }

  private static Histogram between(Histogram all, long least, long most) {
    Histogram.Builder kept = new Histogram.Builder();
    for (int row = 0; row < all.rows() && all.multiplicity(row) <= most; row++) {
      kept.add(all.multiplicity(row), all.multiplicity(row) < least ? 0 : all.kmers(row));
    }
    return kept.build();
  }

  /** The lowest multiplicity that is fitted. */
  long first() {
    return first;
  }

  /** The rows below {@link #first}, which are all errors; none unless the reads are very deep. */
  Histogram errorPeak() {
    return errorPeak;
  }

  List<ForeignKmers> foreign() {
    return foreign;
  }

  private int rows() {
    return histogram.rows();
  }

  private long multiplicity(int row) {
    return histogram.multiplicity(row);
  }

  private double kmers(int row) {
    return (double) histogram.kmers(row);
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

  /** All of them, those set aside included. */
  double occurrences() {
    return occurrencesUpTo(Double.POSITIVE_INFINITY)
        + (double) errorPeak.total()
        + strayOccurrences
        + foreignOccurrences();
  }

  double foreignOccurrences() {
    return foreign.stream().mapToDouble(group -> (double) group.kmers().total()).sum();
  }

  /** Whether the counter dropped the rarest k-mers: a natural left edge holds only a few. */
  boolean lacksRareKmers() {
    Histogram left = errorPeak.rows() > 0 ? errorPeak : histogram;
    return left.rows() > 0
        && left.multiplicity(0) > 1
        && left.kmers(0) > 1e-4 * left.distinct() + 100;
  }

  /** Bins up to a multiplicity. They leave out the last row, which may be a catch-all. */
  Bins bins(double upTo) {
    return rows() < 2 || first > upTo
        ? new Bins(1, 0)
        : new Bins((int) first, (int) Math.min(upTo, (double) multiplicity(rows() - 2)));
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
