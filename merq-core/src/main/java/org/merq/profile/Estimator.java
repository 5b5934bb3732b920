package org.merq.profile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.Pair;
import org.merq.kmer.ErrorRate;

/** Turns a fit into estimates, with intervals by the delta method. */
final class Estimator {
  /** With less heterozygosity than this, no 1n peak can be told from the errors' tail. */
  private static final double HOMOZYGOUS_BELOW = 0.0002;

  private static final double MIN_FORM_RANGE = 0.005;

  /**
   * The share of the errors' occurrences that may be misplaced: those of repeats reach into the
   * peaks, and some turn one of the genome's k-mers into another.
   */
  private static final double MISPLACED_ERRORS = 0.03;

  private final WeightedSpectrum data;
  private final Fit fit;
  private final Mixture best;
  private final List<Mixture> otherShapes;
  private final Optional<FinalFit> biased;
  private final double occurrences;

  /** Of the parameters, each in units of its range. */
  private final RealMatrix covariance;

  Estimator(FinalFit finalFit) {
    this.data = finalFit.data();
    this.fit = finalFit.fit();
    this.best = fit.mixture();
    this.otherShapes = finalFit.otherShapes();
    this.biased = finalFit.ifBiased();
    this.occurrences = data.spectrum.occurrences();
    this.covariance = covariance(linearise(data::residuals));
  }

  GenomeModel reading() {
    Map<String, Estimate> forms = new LinkedHashMap<>();
    for (String form : data.topology.forms()) {
      int index = Parameter.COUNT + forms.size();
      forms.put(form, share(mixture -> mixture.parameters()[index]));
    }

    Estimate heterozygosity = share(Mixture::heterozygosity);
    double merged = mergedShare(heterozygosity);
    Estimate length =
        withErrorsDoubt(
            withBiasDoubt(
                amount(this::length), other -> length(other.data(), other.fit().mixture())));
    return new GenomeModel(
        length.widened(0, merged * length.value()),
        amount(this::uniqueLength),
        amount(mixture -> length(mixture) - uniqueLength(mixture)),
        withRepeatsDoubt(
                withBiasDoubt(heterozygosity, other -> other.fit().mixture().heterozygosity()))
            .widened(merged > 0 ? heterozygosity.value() : 0, 0),
        Collections.unmodifiableMap(forms),
        amount(Mixture::coverage),
        amount(Mixture::overdispersion),
        share(mixture -> mixture.get(Parameter.DUPLICATION)),
        amount(mixture -> mixture.get(Parameter.LOCI)),
        data.spectrum.lacksRareKmers() ? Estimate.UNKNOWN : share(this::readErrorRate),
        quality(),
        best.ploidy() > 1
            && heterozygosity.value() < HOMOZYGOUS_BELOW
            && heterozygosity.high() < 10 * HOMOZYGOUS_BELOW,
        best);
  }

  /**
   * Where the peaks run together and their shape is not settled, the 1n peak may be no more than
   * the next one's flank. Each of its k-mers is then a locus of its own, which adds this share of
   * loci.
   */
  private double mergedShare(Estimate heterozygosity) {
    boolean settled = best.shape() != PeakShape.NEGATIVE_BINOMIAL && otherShapes.isEmpty();
    return best.peaksRunTogether() && !settled
        ? 1 - Math.pow(1 - heterozygosity.high(), data.k)
        : 0;
  }

  private Estimate withBiasDoubt(Estimate estimate, ToDoubleFunction<FinalFit> quantity) {
    double shift =
        biased.map(other -> quantity.applyAsDouble(other) - estimate.value()).orElse(0.0);
    return estimate.widened(Math.max(0, -shift), Math.max(0, shift));
  }

  private Estimate withErrorsDoubt(Estimate length) {
    double errors = errorShare();
    double reach = MISPLACED_ERRORS * length.value() * errors / (1 - errors);
    return length.widened(reach, reach);
  }

  /**
   * A variant in a repeat of three or more copies adds k-mers to the 1n peak, and the model credits
   * them to the loci of one or two. At worst the variants are spread over the whole genome.
   */
  private Estimate withRepeatsDoubt(Estimate heterozygosity) {
    double modelled = best.get(Parameter.LOCI) * (1 + best.get(Parameter.DUPLICATION));
    double foreign = data.spectrum.foreignOccurrences() / best.homozygousDepth();
    double repeats = Math.max(0, 1 - modelled / Math.max(modelled, length(best) - foreign));
    return heterozygosity.widened(repeats * heterozygosity.value(), 0);
  }

  /** The share of all k-mer occurrences that are read errors. */
  double errorShare() {
    return errorShare(data, best);
  }

  private double errorShare(WeightedSpectrum data, Mixture mixture) {
    double[] genomic = data.genomic(mixture);
    MultiplicityBins bins = data.bins;
    // Negative if a counter dropped more of the genome than it left of the errors.
    double sum = (double) data.spectrum.errorPeak().total() - mixture.occurrencesBelowFit();
    for (int bin = 0; bin < bins.count() && bins.centre(bin) < data.peak.multiplicity(); bin++) {
      double errors = data.errors(mixture, bin);
      if (errors > 0) {
        sum += bins.centre(bin) * data.observed(bin) * errors / (errors + genomic[bin]);
      }
    }
    return sum / occurrences;
  }

  private double length(Mixture mixture) {
    return length(data, mixture);
  }

  private double length(WeightedSpectrum data, Mixture mixture) {
    return occurrences * (1 - errorShare(data, mixture)) / mixture.homozygousDepth();
  }

  private double uniqueLength(Mixture mixture) {
    return Math.min(mixture.uniqueLoci(), length(mixture));
  }

  private double readErrorRate(Mixture mixture) {
    return ErrorRate.perBase(errorShare(data, mixture), data.k);
  }

  private FitQuality quality() {

    MultiplicityBins bins = data.bins;
    double[] genomic = data.genomic(best);
    double[] ends = {best.ploidy() + 1, 2 * best.ploidy() + 1, Double.POSITIVE_INFINITY};
    double[] missed = new double[ends.length];
    double[] seen = new double[ends.length];
    double squares = 0;
    long crossover = best.crossover();
    for (int bin = 0; bin < bins.count(); bin++) {
      double x = bins.centre(bin);
      if (x >= crossover) {
        double residual = x * (data.observed(bin) - genomic[bin] - data.errors(best, bin));
        squares += residual * residual / bins.width(bin);
        for (int i = 0; i < ends.length; i++) {
          if (x <= ends[i] * best.coverage()) {
            missed[i] += Math.abs(residual);
            seen[i] += x * data.observed(bin);
          }
        }
      }
    }
    double beyond =
        occurrences
            - (double) data.spectrum.errorPeak().total()
            - data.spectrum.occurrencesUpTo(bins.last());
    return new FitQuality(
        1 - missed[0] / seen[0],
        1 - missed[1] / seen[1],
        1 - (missed[2] + beyond) / (seen[2] + beyond),
        squares,
        bins.count() - best.parameters().length,
        fit.convergence());
  }

  private Estimate amount(ToDoubleFunction<Mixture> quantity) {
    return estimate(quantity, Double.POSITIVE_INFINITY);
  }

  private Estimate share(ToDoubleFunction<Mixture> quantity) {
    return estimate(quantity, 1);
  }

  private Estimate estimate(ToDoubleFunction<Mixture> quantity, double most) {
    Pair<RealVector, RealMatrix> line =
        linearise(mixture -> new double[] {quantity.applyAsDouble(mixture)});
    RealVector slope = line.getSecond().getRowVector(0);
    double variance = Math.max(0, slope.dotProduct(covariance.operate(slope)));
    double value = line.getFirst().getEntry(0);
    // The interval also reaches the values that other shapes of peak would give.
    double shift =
        otherShapes.stream()
            .mapToDouble(other -> Math.abs(quantity.applyAsDouble(other) - value))
            .max()
            .orElse(0);
    return Estimate.around(value, Math.hypot(Math.sqrt(variance), shift / 2), most);
  }

  private Pair<RealVector, RealMatrix> linearise(Function<Mixture, double[]> function) {

    return Fit.linearise(
        shift -> {
          double[] moved = best.parameters();
          for (int i = 0; i < moved.length; i++) {
            moved[i] += shift[i] * fit.bounds().span(i);
          }
          return function.apply(new Mixture(data, best.shape(), moved));
        },
        new double[best.parameters().length]);
  }

  /**
   * Neighbouring residuals are alike, so they tell less than independent ones would: the variance
   * grows as for a first-order autoregression. The ranges bound what the rows leave open.
   */
  private RealMatrix covariance(Pair<RealVector, RealMatrix> residuals) {
    double[] values = residuals.getFirst().toArray();
    RealMatrix jacobian = residuals.getSecond();
    int parameters = jacobian.getColumnDimension();
    double squares = 1e-6;
    double fourths = 1e-12;
    double lagged = 0;
    for (int i = 0; i < values.length; i++) {
      squares += values[i] * values[i];
      fourths += Math.pow(values[i], 4);
      lagged += i == 0 ? 0 : values[i] * values[i - 1];
    }
    double likeness = Math.max(0, Math.min(0.95, lagged / squares));
    // Residuals gather under the peaks; rows of the flat tail must not dilute their variance.
    double rows = Math.min(3 * squares * squares / fourths, values.length - parameters);
    double variance = squares / Math.max(1, rows) * (1 + likeness) / (1 - likeness);
    // The width and skew of widened peaks follow the sampling noise, which the residuals then hide.
    variance = Math.max(variance, best.isWidened() ? data.samplingVariance() : 0);
    RealMatrix information = jacobian.transposeMultiply(jacobian).scalarMultiply(1 / variance);
    // With as many forms as haplotypes, the peaks cannot tell them all apart; only their sum limits
    // each.
    boolean formsOpen = data.topology.forms().size() >= data.topology.ploidy();
    double sum = Math.max(MIN_FORM_RANGE, best.heterozygosity());
    for (int i = 0; i < parameters; i++) {
      double range = formsOpen && i >= Parameter.COUNT ? sum / fit.bounds().span(i) : 1;
      information.addToEntry(i, i, 12 / (range * range));
    }
    return new QRDecomposition(information).getSolver().getInverse();
  }
}
