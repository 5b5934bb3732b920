package org.merq.profile;

import java.util.Collections;
import java.util.LinkedHashMap;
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

  private final Target target;
  private final Fit fit;
  private final Optional<Mixture> otherShape;
  private final Optional<Solution> biased;
  private final double occurrences;

  /** Of the parameters, each in units of its range. */
  private final RealMatrix covariance;

  Estimator(Solution solution) {
    this.target = solution.target();
    this.fit = solution.fit();
    this.otherShape = solution.otherShape();
    this.biased = solution.ifBiased();
    this.occurrences = target.spectrum().occurrences();
    this.covariance = covariance(linearise(target::residuals));
  }

  GenomeModel reading() {
    Map<String, Estimate> forms = new LinkedHashMap<>();
    for (String form : target.topology().forms()) {
      int index = Parameter.COUNT + forms.size();
      forms.put(form, share(mixture -> mixture.parameters()[index]));
    }
    Mixture best = fit.mixture();
    Estimate heterozygosity = share(Mixture::heterozygosity);
    return new GenomeModel(
        withErrorsDoubt(
            withBiasDoubt(
                amount(this::length), other -> length(other.target(), other.fit().mixture()))),
        amount(this::uniqueLength),
        amount(mixture -> length(mixture) - uniqueLength(mixture)),
        withRepeatsDoubt(
            withBiasDoubt(heterozygosity, other -> other.fit().mixture().heterozygosity())),
        Collections.unmodifiableMap(forms),
        amount(Mixture::coverage),
        amount(Mixture::overdispersion),
        share(mixture -> mixture.get(Parameter.DUPLICATION)),
        amount(mixture -> mixture.get(Parameter.LOCI)),
        target.spectrum().lacksRareKmers() ? Estimate.UNKNOWN : share(this::readErrorRate),
        quality(),
        best.ploidy() > 1
            && heterozygosity.value() < HOMOZYGOUS_BELOW
            && heterozygosity.high() < 10 * HOMOZYGOUS_BELOW,
        best);
  }

  private Estimate withBiasDoubt(Estimate estimate, ToDoubleFunction<Solution> quantity) {
    double shift =
        biased.map(other -> quantity.applyAsDouble(other) - estimate.value()).orElse(0.0);
    return estimate.widened(Math.max(0, -shift), Math.max(0, shift));
  }

  private Estimate withErrorsDoubt(Estimate length) {
    double errors = errorShare(fit.mixture());
    double reach = MISPLACED_ERRORS * length.value() * errors / (1 - errors);
    return length.widened(reach, reach);
  }

  /**
   * A variant in a repeat of three or more copies adds k-mers to the 1n peak, and the model credits
   * them to the loci of one or two. At worst the variants are spread over the whole genome.
   */
  private Estimate withRepeatsDoubt(Estimate heterozygosity) {
    Mixture mixture = fit.mixture();
    double modelled = mixture.get(Parameter.LOCI) * (1 + mixture.get(Parameter.DUPLICATION));
    double foreign =
        target.spectrum().foreignOccurrences() / (mixture.ploidy() * mixture.coverage());
    double repeats = Math.max(0, 1 - modelled / Math.max(modelled, length(mixture) - foreign));
    return heterozygosity.widened(repeats * heterozygosity.value(), 0);
  }

  /** The share of all k-mer occurrences that are read errors. */
  double errorShare(Mixture mixture) {
    return errorShare(target, mixture);
  }

  private double errorShare(Target target, Mixture mixture) {
    double[] genomic = target.genomic(mixture);
    Bins bins = target.bins();
    double sum = (double) target.spectrum().errorPeak().total();
    for (int bin = 0;
        bin < bins.count() && bins.centre(bin) < target.peak().multiplicity();
        bin++) {
      double errors = target.errors(mixture, bin);
      if (errors > 0) {
        sum += bins.centre(bin) * target.observed(bin) * errors / (errors + genomic[bin]);
      }
    }
    return sum / occurrences;
  }

  private double length(Mixture mixture) {
    return length(target, mixture);
  }

  private double length(Target target, Mixture mixture) {
    return occurrences
        * (1 - errorShare(target, mixture))
        / (mixture.ploidy() * mixture.coverage());
  }

  private double uniqueLength(Mixture mixture) {
    return Math.min(mixture.uniqueLoci(), length(mixture));
  }

  private double readErrorRate(Mixture mixture) {
    return ErrorRate.perBase(errorShare(mixture), target.k());
  }

  private FitQuality quality() {
    Mixture mixture = fit.mixture();
    Bins bins = target.bins();
    double[] genomic = target.genomic(mixture);
    double[] ends = {mixture.ploidy() + 1, 2 * mixture.ploidy() + 1, Double.POSITIVE_INFINITY};
    double[] missed = new double[ends.length];
    double[] seen = new double[ends.length];
    double squares = 0;
    long crossover = mixture.crossover();
    for (int bin = 0; bin < bins.count(); bin++) {
      double x = bins.centre(bin);
      if (x >= crossover) {
        double residual = x * (target.observed(bin) - genomic[bin] - target.errors(mixture, bin));
        squares += residual * residual / bins.width(bin);
        for (int i = 0; i < ends.length; i++) {
          if (x <= ends[i] * mixture.coverage()) {
            missed[i] += Math.abs(residual);
            seen[i] += x * target.observed(bin);
          }
        }
      }
    }
    double beyond =
        occurrences
            - (double) target.spectrum().errorPeak().total()
            - target.spectrum().occurrencesUpTo(bins.last());
    return new FitQuality(
        1 - missed[0] / seen[0],
        1 - missed[1] / seen[1],
        1 - (missed[2] + beyond) / (seen[2] + beyond),
        squares,
        bins.count() - mixture.parameters().length,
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
    // The interval also reaches the value that the other shape of peak would give.
    double shift = otherShape.map(other -> quantity.applyAsDouble(other) - value).orElse(0.0);
    return Estimate.around(value, Math.hypot(Math.sqrt(variance), shift / 2), most);
  }

  private Pair<RealVector, RealMatrix> linearise(Function<Mixture, double[]> function) {
    double[] best = fit.mixture().parameters();
    return Fit.linearise(
        shift -> {
          double[] moved = best.clone();
          for (int i = 0; i < moved.length; i++) {
            moved[i] += shift[i] * fit.bounds().span(i);
          }
          return function.apply(target.mixture(fit.mixture().shape(), moved));
        },
        new double[best.length]);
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
    RealMatrix information = jacobian.transposeMultiply(jacobian).scalarMultiply(1 / variance);
    // With as many forms as haplotypes, the peaks cannot tell them all apart; only their sum limits
    // each.
    boolean formsOpen = target.topology().forms().size() >= target.topology().ploidy();
    double sum = Math.max(MIN_FORM_RANGE, fit.mixture().heterozygosity());
    for (int i = 0; i < parameters; i++) {
      double range = formsOpen && i >= Parameter.COUNT ? sum / fit.bounds().span(i) : 1;
      information.addToEntry(i, i, 12 / (range * range));
    }
    return new QRDecomposition(information).getSolver().getInverse();
  }
}
