package org.merq.plot;

import java.util.Map;

/**
 * Axis limits that show a spectrum's genomic peaks, and let the peak of read errors run off the
 * top.
 *
 * @param xMax the highest multiplicity
 * @param stackedYMax the most k-mers when classes are stacked
 * @param unstackedYMax the most k-mers when each class stands on the axis
 */
public record SpectrumLimits(double xMax, double stackedYMax, double unstackedYMax) {
  /** Deeper than any sequencing run, so only repeats lie beyond. */
  private static final int DEEPEST = 50_000;

  private static final double MIN_X_MAX = 10;

  /** Leaves room for the labels of the peaks. */
  private static final double HEADROOM = 1.15;

  public static SpectrumLimits of(Spectrum spectrum, Landmarks landmarks) {
    long deepest = 1;
    for (String name : spectrum.classes()) {
      deepest = Math.max(deepest, spectrum.rows(name).lastKey());
    }
    int bins = (int) Math.min(DEEPEST, deepest);
    // In all these arrays, index i is multiplicity i + 1.

    double[] total = new double[bins];
    double[] assembled = new double[bins];
    for (String name : spectrum.classes()) {
      for (Map.Entry<Long, Long> row : spectrum.rows(name).subMap(1L, bins + 1L).entrySet()) {
        int index = row.getKey().intValue() - 1;
        total[index] += row.getValue().doubleValue();
        assembled[index] += name.equals(Spectrum.READ_ONLY) ? 0 : row.getValue().doubleValue();
      }
    }

    // Without a valley, the assemblies tell the genome from the errors; failing that, nothing does.
    int valley = valley(total);
    if (valley >= 0 && !landmarks.peaks().isEmpty()) {
      // In very deep reads the errors form a peak of their own, far below the genome's first.
      int pastErrors = (int) (landmarks.peaks().get(0).multiplicity() / 10);
      valley = Math.max(valley, Math.min(bins - 1, pastErrors));
    }
    double[] genomic = valley >= 0 || sum(assembled, 0) == 0 ? total : assembled;
    int from =
        valley >= 0 ? valley : bins > 2 && sum(genomic, 1) > 0 && genomic[0] > genomic[1] ? 1 : 0;
    double xMax = xMax(genomic, from, landmarks);

    int to = (int) Math.min(bins, xMax);
    int peak = indexOfMax(genomic, from, to);
    int shown = valley >= 0 ? valley : peak;
    double tallest = 0;
    for (String name : spectrum.classes()) {
      double[] kmers = spectrum.binned(name, 1, Math.max(to, shown + 1));
      tallest = Math.max(tallest, kmers[indexOfMax(kmers, shown, to)]);
    }
    double stacked = total[indexOfMax(total, shown, to)];
    double bar = spectrum.classes().stream().mapToDouble(spectrum::atZero).sum();
    return new SpectrumLimits(xMax, yMax(stacked, bar), yMax(tallest, bar));
  }

  /** The bar at zero may raise the axis, though not so far that it flattens the peaks. */
  private static double yMax(double peak, double bar) {
    return HEADROOM * Math.max(1, peak == 0 ? bar : Math.max(peak, Math.min(bar, 1.5 * peak)));
  }

  /**
   * Reaches past twice the typical depth, where duplications lie, but not into the repeats' tail.
   */
  private static double xMax(double[] genomic, int from, Landmarks landmarks) {
    double median = quantile(genomic, from, 0.5);
    double xMax =
        Math.max(2.4 * median, Math.min(1.25 * quantile(genomic, from, 0.95), 5 * median));
    for (Landmarks.Peak peak : landmarks.peaks()) {
      xMax = Math.max(xMax, 1.15 * peak.multiplicity() + 3 * Math.sqrt(peak.multiplicity()));
    }
    return Math.ceil(Math.max(MIN_X_MAX, xMax));
  }

  /**
   * The foot of the greatest rise, or -1 if what rises there is too little to be the genome, as
   * noise in the tail and an organelle are.
   */
  private static int valley(double[] total) {
    int first = 0;
    while (first < total.length - 1 && total[first] == 0) {
      first++;
    }
    int lowest = first;
    int valley = -1;
    double greatestRise = 0;
    for (int i = first; i < total.length; i++) {
      if (total[i] < total[lowest]) {
        lowest = i;
      } else if (total[i] - total[lowest] > greatestRise) {
        greatestRise = total[i] - total[lowest];
        valley = lowest;
      }
    }
    if (valley < 0) {
      return -1;
    }
    double occurrences = 0;
    double risen = 0;
    for (int i = 0; i < total.length; i++) {
      occurrences += (i + 1) * total[i];
      risen += i > valley ? (i + 1) * Math.max(0, total[i] - total[valley]) : 0;
    }
    return risen >= 0.01 * occurrences && sum(total, valley) >= 0.002 * sum(total, 0) ? valley : -1;
  }

  /** The multiplicity that {@code share} of the k-mers from index {@code from} on do not pass. */
  private static int quantile(double[] kmers, int from, double share) {
    double left = share * sum(kmers, from);
    int i = from;
    while (i < kmers.length - 1 && left > kmers[i]) {
      left -= kmers[i++];
    }
    return i + 1;
  }

  private static int indexOfMax(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i < to; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  private static double sum(double[] values, int from) {
    double sum = 0;
    for (int i = from; i < values.length; i++) {
      sum += values[i];
    }
    return sum;
  }
}
