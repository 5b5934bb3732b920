package org.merq.profile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.kmer.Histogram;

/**
 * The rows that a model is fitted to: a histogram under a multiplicity cap, without any row for
 * multiplicity zero, and without the k-mers that are set aside as errors, foreign or stray.
 *
 * @param first the lowest multiplicity that is fitted
 * @param errorPeak the rows below it, which are errors but for the flank of the 1n peak; none
 *     unless the reads are very deep or repeated
 */
record ObservedSpectrum(
    Histogram histogram,
    long first,
    Histogram errorPeak,
    List<ForeignKmers> foreign,
    double strayOccurrences,
    RepeatedReads repeats) {
  /** Peaks are sought up to here; the fit's cost grows with the coverage. */
  static final int MAX_PEAK_DEPTH = 50_000;

  /** Neighbouring k-mers share their reads, so counts scatter this much more than Poisson's. */
  private static final double NOISE_INFLATION = 3;

  /**
   * The tallest peak of multiplicity times k-mers.
   *
   * @param trough the lowest point before it
   */
  record Peak(double multiplicity, double height, double trough) {}

  static ObservedSpectrum of(Histogram all, long cap) {
    Histogram kept = all.between(1, cap);
    long first = kept.rows() > 0 ? kept.multiplicity(0) : 1;
    return new ObservedSpectrum(
        kept, first, new Histogram.Builder().build(), List.of(), 0, RepeatedReads.NONE);
  }

  /** Without the errors' peak, or else the spike that repeated reads make of them, if any. */
  ObservedSpectrum without(Optional<ErrorPeak> errors) {
    if (errors.isPresent()) {
      return from(errors.get().end(), histogram, repeats);
    }
    RepeatedReads found = RepeatedReads.of(histogram);
    return found.fold() == 1 ? this : from(found.end(), found.smoothed(histogram), found);
  }

  private ObservedSpectrum from(long start, Histogram rows, RepeatedReads found) {
    return new ObservedSpectrum(
        rows.between(start, Long.MAX_VALUE),
        start,
        rows.between(1, start - 1),
        foreign,
        strayOccurrences,
        found);
  }

  ObservedSpectrum without(List<ForeignKmers> groups) {
    return new ObservedSpectrum(
        histogram.minus(List.of(ForeignKmers.sum(groups))),
        first,
        errorPeak,
        Stream.concat(foreign.stream(), groups.stream()).toList(),
        strayOccurrences,
        repeats);
  }

  /** Without k-mers that are not to be fitted, and still count as the genome's. */
  ObservedSpectrum withoutStray(Histogram kmers) {
    return new ObservedSpectrum(
        histogram.minus(List.of(kmers)),
        first,
        errorPeak,
        foreign,
        strayOccurrences + (double) kmers.total(),
        repeats);
  }

  /** The k-mers up to a multiplicity, each counted as often as the reads hold it. */
  double occurrencesUpTo(double multiplicity) {
    double sum = 0;
    for (int row = 0;
        row < histogram.rows() && histogram.multiplicity(row) <= multiplicity;
        row++) {
      sum += histogram.multiplicity(row) * (double) histogram.kmers(row);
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
  MultiplicityBins bins(double upTo) {
    return histogram.rows() < 2 || first > upTo
        ? new MultiplicityBins(1, 0)
        : new MultiplicityBins(
            (int) first,
            (int) Math.min(upTo, (double) histogram.multiplicity(histogram.rows() - 2)));
  }

  /** The peak that rises most above the lowest point before it, if any rises above the noise. */
  Optional<Peak> tallestPeak() {
    MultiplicityBins bins = bins(MAX_PEAK_DEPTH);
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
