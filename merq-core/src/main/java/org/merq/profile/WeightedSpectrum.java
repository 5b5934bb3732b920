package org.merq.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows that every reading is fitted to, and their weights. As in GenomeScope 2, residuals are
 * of multiplicity times k-mers. Rows full of errors weigh less, since their curve is approximate.
 */
final class WeightedSpectrum {
  /** The misfit to expect in any row, as a share of the tallest peak. */
  private static final double PEAK_TOLERANCE = 0.01;

  /** The same on the 1n peak's left flank, where contaminants and poorly covered regions lie. */
  private static final double FLANK_TOLERANCE = 0.05;

  /** GenomeScope 2's last round starts this many rows past the trough. */
  private static final int FLANK_ROWS = 15;

  /** The misfit to expect of the error curve, as a share of itself. */
  private static final double ERROR_TOLERANCE = 0.1;

  /** The most misfit to expect before the trough, as a share of the row. */
  private static final double VALLEY_TOLERANCE = 0.4;

  /** A row with this share of the tallest peak's k-mers is as good as empty. */
  private static final double NEGLIGIBLE_SHARE = 1e-4;

  /**
   * K-mers share their reads for a read's length. With short reads, so many count as one in a
   * peak's skew.
   */
  private static final double KMERS_PER_SAMPLE = 32;

  final ObservedSpectrum spectrum;
  final ObservedSpectrum.Peak peak;
  final Topology topology;
  final int k;
  final List<DepthLevel> levels;
  final MultiplicityBins bins;
  private final double flankEnd;
  private final double[] observed;
  private final double[] weights;

  // Most parameters leave the peaks' shapes alone, so the last shapes are kept.
  private final List<double[]> shapes = new ArrayList<>();
  private @Nullable Mixture shapesOf;

  /** {@code flankEnd} is the multiplicity up to which the 1n peak weighs little; 0 for none. */
  WeightedSpectrum(
      ObservedSpectrum spectrum,
      ObservedSpectrum.Peak peak,
      Topology topology,
      int k,
      List<DepthLevel> levels,
      double flankEnd) {
    this.spectrum = spectrum;
    this.peak = peak;
    this.topology = topology;
    this.k = k;
    this.flankEnd = flankEnd;
    this.levels = levels;
    this.bins = spectrum.bins((2 * topology.ploidy() + 1) * peak.multiplicity());
    this.observed = bins.kmers(spectrum.histogram());
    this.weights = new double[observed.length];
    double errors = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      double x = bins.centre(bin);
      errors =
          x <= peak.trough()
              ? observed[bin] / bins.width(bin)
              : errors * Math.pow(bins.centre(bin - 1) / x, 4);
      double share = x > peak.trough() && x < flankEnd ? FLANK_TOLERANCE : PEAK_TOLERANCE;
      double misfit = share * peak.height();
      if (x <= peak.trough()) {
        // At high coverage the valley is far below the peaks, yet it must shape the errors' tail.
        double negligible = NEGLIGIBLE_SHARE * peak.height() / peak.multiplicity();
        misfit = Math.min(misfit, x * (VALLEY_TOLERANCE * errors + negligible));
      }
      double tolerance = Math.hypot(misfit, ERROR_TOLERANCE * x * errors);
      weights[bin] = x / tolerance / Math.sqrt(bins.width(bin));
    }
  }

  /** The same rows, with little weight on those between the errors and the 1n peak. */
  WeightedSpectrum withoutLeftFlank(double coverage) {
    return new WeightedSpectrum(
        spectrum, peak, topology, k, levels, Math.min(coverage, peak.trough() + FLANK_ROWS));
  }

  /** The same peak, in a spectrum that lacks these k-mers. */
  WeightedSpectrum without(List<ForeignKmers> groups) {
    ObservedSpectrum rest = spectrum.without(groups);
    return new WeightedSpectrum(rest, rest.tallestPeak().orElse(peak), topology, k, levels, 0);
  }

  WeightedSpectrum withLevels(List<DepthLevel> others) {
    return new WeightedSpectrum(spectrum, peak, topology, k, others, flankEnd);
  }

  double observed(int bin) {
    return observed[bin];
  }

  /** The share of a peak's k-mers in each bin. */
  double[] shape(Mixture mixture, int copies) {
    if (shapesOf == null
        || shapesOf.coverage() != mixture.coverage()
        || shapesOf.overdispersion() != mixture.overdispersion()
        || shapesOf.shape() != mixture.shape()) {
      shapesOf = mixture;
      shapes.clear();
    }
    while (shapes.size() < copies) {
      shapes.add(mixture.peak(shapes.size() + 1).binned(bins));
    }
    return shapes.get(copies - 1);
  }

  /** The expected genomic k-mers in each bin. */
  double[] genomic(Mixture mixture) {
    double[] sums = new double[observed.length];
    for (int copies = 1; copies <= mixture.peaks(); copies++) {
      double kmers = mixture.kmersWithCopies(copies);
      double[] shape = shape(mixture, copies);
      for (int bin = 0; bin < sums.length; bin++) {
        sums[bin] += kmers * shape[bin];
      }
    }
    return sums;
  }

  double errors(Mixture mixture, int bin) {
    return bins.width(bin) * mixture.errorKmers(bins.centre(bin));
  }

  double[] residuals(Mixture mixture) {
    double[] residuals = genomic(mixture);
    for (int bin = 0; bin < residuals.length; bin++) {
      residuals[bin] = (residuals[bin] + errors(mixture, bin) - observed[bin]) * weights[bin];
    }
    return residuals;
  }

  /** The length of the weighted residuals, as a share of the weighted spectrum's. */
  double misfit(Mixture mixture) {
    return misfitFrom(0, mixture);
  }

  /** The same, with the residuals below a multiplicity forgiven. */
  double misfitFrom(double multiplicity, Mixture mixture) {
    double[] residuals = residuals(mixture);
    return relativeLength(bin -> bins.centre(bin) < multiplicity ? 0 : residuals[bin]);
  }

  /** The misfit that a true model would leave if each row were a Poisson count. */
  double poissonMisfit() {
    return relativeLength(bin -> Math.sqrt(observed[bin]) * weights[bin]);
  }

  /** The misfit of a smooth kind that sampling a small genome leaves. */
  double samplingMisfit() {
    return Math.sqrt(KMERS_PER_SAMPLE) * poissonMisfit();
  }

  /** The variance that it gives a weighted residual under the peaks. */
  double samplingVariance() {
    double sum = Double.MIN_NORMAL;
    double squares = 0;
    for (int bin = 0; bin < observed.length; bin++) {
      double variance = observed[bin] * weights[bin] * weights[bin];
      sum += variance;
      squares += variance * variance;
    }
    return KMERS_PER_SAMPLE * squares / sum;
  }

  private double relativeLength(IntToDoubleFunction residual) {
    double squares = 0;
    double whole = 0;
    for (int bin = 0; bin < observed.length; bin++) {
      squares += Math.pow(residual.applyAsDouble(bin), 2);
      whole += Math.pow(observed[bin] * weights[bin], 2);
    }
    return Math.sqrt(squares / whole);
  }
}
