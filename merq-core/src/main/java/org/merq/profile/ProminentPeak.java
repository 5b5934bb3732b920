package org.merq.profile;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.kmer.Histogram;

/**
 * A peak that stands out of a spectrum, whatever its shape. Errors and repeats fall about as a
 * power of the multiplicity, so its base is a straight line between its valleys, on logarithmic
 * axes.
 *
 * @param kmers those above the base
 * @param prominence its height as a multiple of its higher valley's
 */
record ProminentPeak(Histogram kmers, double prominence) {
  /** Each bin ends this many times higher than it starts. */
  private static final double BIN_RATIO = 1.08;

  /** A valley lies within this factor of the top's multiplicity. */
  private static final double MAX_VALLEY_RATIO = 4;

  private static final double MIN_PROMINENCE = 1.5;

  /** A whole peak has about 1% of its k-mers in its last half of a standard deviation. */
  private static final double MAX_AT_END = 0.08;

  /** An empty valley counts as this share of the top, so that the base has a slope. */
  private static final double MIN_VALLEY_SHARE = 1e-4;

  /** The mean multiplicity. */
  double depth() {
    return kmers.mean();
  }

  /** The standard deviation of the multiplicity, as a share of the mean. */
  double spread() {
    double mean = depth();
    double squares = 0;
    for (int row = 0; row < kmers.rows(); row++) {
      squares +=
          (double) kmers.kmers(row) * Math.pow((double) kmers.multiplicity(row) / mean - 1, 2);
    }
    return Math.sqrt(squares / (double) kmers.distinct());
  }

  /** Whether it is only the cliff, or the catch-all row, at which a counter stopped. */
  boolean isCutOff() {
    long from = (long) Math.ceil((double) kmers.maxMultiplicity() - spread() * depth() / 2);
    return (double) kmers.distinctAbove(from - 1) > MAX_AT_END * (double) kmers.distinct();
  }

  /** The peaks, which do not overlap, from the highest down. */
  static List<ProminentPeak> in(Histogram spectrum) {
    LogDensity density = new LogDensity(spectrum);
    boolean[] taken = new boolean[density.heights.length];
    List<ProminentPeak> peaks = new ArrayList<>();
    for (int top : density.highestFirst()) {
      if (taken[top] || density.heights[top] == 0) {
        continue;
      }
      int left = density.valley(top, -1, taken);
      int right = density.valley(top, 1, taken);
      double prominence =
          density.heights[top] / Math.max(density.heights[left], density.heights[right]);
      if (prominence > MIN_PROMINENCE) {
        peaks.add(new ProminentPeak(density.above(left, top, right), prominence));
        IntStream.range(left + 1, right).forEach(bin -> taken[bin] = true);
      }
    }
    peaks.removeIf(peak -> peak.kmers.rows() == 0);
    return peaks;
  }

  /** A spectrum's occurrences per unit of the logarithm of the multiplicity. */
  private static final class LogDensity {
    private final Histogram spectrum;
    private final double[] edges;
    private final double[] heights;

    LogDensity(Histogram spectrum) {
      this.spectrum = spectrum;
      DoubleArrayList starts = new DoubleArrayList();
      int firstRow = spectrum.kmersAt(0) > 0 ? 1 : 0;
      // Rows that a counter dropped are no valley, but those before a lone peak are.
      double x = firstRow < spectrum.rows() ? (double) spectrum.multiplicity(firstRow) : 1;
      for (x = x > 100 ? 1 : x;
          x < MAX_VALLEY_RATIO * ((double) spectrum.maxMultiplicity() + 1);
          x = Math.max(x + 1, Math.floor(x * BIN_RATIO))) {
        starts.add(x);
      }
      starts.add(x);
      edges = starts.toDoubleArray();
      heights = new double[edges.length - 1];
      for (int row = firstRow, bin = 0; row < spectrum.rows(); row++) {
        double multiplicity = (double) spectrum.multiplicity(row);
        while (multiplicity >= edges[bin + 1]) {
          bin++;
        }
        heights[bin] += multiplicity * multiplicity * (double) spectrum.kmers(row) / width(bin);
      }
    }

    List<Integer> highestFirst() {
      return IntStream.range(0, heights.length)
          .boxed()
          .sorted(Comparator.comparingDouble(bin -> -heights[bin]))
          .toList();
    }

    /** The lowest bin to one side, before anything higher than the top. */
    int valley(int top, int step, boolean[] taken) {
      int lowest = top;
      for (int bin = top + step;
          bin >= 0
              && bin < heights.length
              && !taken[bin]
              && heights[bin] <= heights[top]
              && heights[lowest] > MIN_VALLEY_SHARE * heights[top]
              && Math.abs(Math.log(centre(bin) / centre(top))) < Math.log(MAX_VALLEY_RATIO);
          bin += step) {
        lowest = heights[bin] < heights[lowest] ? bin : lowest;
      }
      return lowest;
    }

    double base(int left, int top, int right, double multiplicity) {
      double from = Math.max(heights[left], MIN_VALLEY_SHARE * heights[top]);
      double to = Math.max(heights[right], MIN_VALLEY_SHARE * heights[top]);
      double place = Math.log(multiplicity / centre(left)) / Math.log(centre(right) / centre(left));
      return from * Math.pow(to / from, place);
    }

    Histogram above(int left, int top, int right) {
      Histogram.Builder rows = new Histogram.Builder();
      // Rows of a single k-mer are common, so the shares that rounding leaves are carried on.
      double owed = 0;
      for (int row = 0, bin = left + 1; row < spectrum.rows(); row++) {
        double multiplicity = (double) spectrum.multiplicity(row);
        if (multiplicity >= edges[left + 1] && multiplicity < edges[right]) {
          while (multiplicity >= edges[bin + 1]) {
            bin++;
          }
          double share = Math.max(0, 1 - base(left, top, right, centre(bin)) / heights[bin]);
          owed += share * (double) spectrum.kmers(row);
          long kmers = Math.min(spectrum.kmers(row), Math.round(owed));
          rows.add(spectrum.multiplicity(row), kmers);
          owed -= (double) kmers;
        }
      }
      return rows.build();
    }

    double centre(int bin) {
      return (edges[bin] + edges[bin + 1] - 1) / 2;
    }

    private double width(int bin) {
      return edges[bin + 1] - edges[bin];
    }
  }
}
