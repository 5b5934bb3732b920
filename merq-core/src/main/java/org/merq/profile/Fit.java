package org.merq.profile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.ConvergenceChecker;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.merq.profile.FitQuality.Convergence;

/**
 * The mixture that least squares reach from one guess at the 1n coverage.
 *
 * @param misfit see {@link WeightedSpectrum#misfit}
 */
record Fit(Mixture mixture, ParameterBounds bounds, double misfit, Convergence convergence) {
  /** Iterations; one round is enough to weigh a reading against the others. */
  private static final int ROUND = 30;

  static final int MAX_ITERATIONS = 500;

  /** The optimiser stops when a step improves the squared residuals by less than this share. */
  private static final double TOLERANCE = 1e-5;

  /** A round that moves the estimates by less than this share has moved nothing. */
  private static final double STILL = 1e-4;

  private static final double STEP = 1e-6;

  /**
   * Fits by Levenberg-Marquardt; empty if that breaks down.
   *
   * @param heterozygous the share of loci whose haplotypes differ, to start from
   */
  static Optional<Fit> from(WeightedSpectrum data, double coverage, double heterozygous) {
    return begin(data, PeakShape.NEGATIVE_BINOMIAL, start(data, coverage, heterozygous));
  }

  /** Fits again from this fit's parameters; this fit stands if that breaks down. */
  Fit again(WeightedSpectrum data, PeakShape shape) {
    return begin(data, shape, mixture.parameters()).orElse(this);
  }

  /**
   * Goes on in rounds until the optimiser converges, or the genome's parameters stand still: those
   * of the errors and the repeats can creep towards a bound for ever.
   */
  Fit finished(WeightedSpectrum data, int maxIterations) {
    Fit fit = this;
    while (!fit.convergence.reached() && fit.convergence.iterations() < maxIterations) {
      int done = fit.convergence.iterations();
      double[] start = bounds.angles(fit.mixture.parameters(), 1e-12);
      Optional<Fit> next =
          solve(data, mixture.shape(), bounds, start, done, Math.min(maxIterations, done + ROUND));
      if (next.isEmpty()) {
        break;
      }
      fit = next.get().hasMovedFrom(fit.mixture) ? next.get() : next.get().converged();
    }
    return fit;
  }

  private boolean hasMovedFrom(Mixture before) {
    return Math.abs(mixture.coverage() / before.coverage() - 1) > STILL
        || Math.abs(mixture.uniqueLoci() / before.uniqueLoci() - 1) > STILL
        || Math.abs(mixture.kmersWithCopies(1) - before.kmersWithCopies(1))
            > STILL * before.uniqueLoci();
  }

  private Fit converged() {
    return new Fit(
        mixture,
        bounds,
        misfit,
        new Convergence(true, convergence.iterations(), convergence.lastGain()));
  }

  private static Optional<Fit> begin(WeightedSpectrum data, PeakShape shape, double[] start) {
    ParameterBounds bounds = new ParameterBounds(data, Parameter.COVERAGE.of(start));
    return solve(data, shape, bounds, bounds.angles(start, 1e-3), 0, ROUND);
  }

  private static Optional<Fit> solve(
      WeightedSpectrum data,
      PeakShape shape,
      ParameterBounds bounds,
      double[] start,
      int done,
      int most) {
    Progress progress = new Progress(most - done);
    UnaryOperator<double[]> residuals =
        angles -> data.residuals(new Mixture(data, shape, bounds.parameters(angles)));
    try {
      Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(0.1)
              .withCostRelativeTolerance(TOLERANCE)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .model(angles -> linearise(residuals, angles.toArray()))
                      .target(new double[data.bins.count()])
                      .checker(progress)
                      .maxIterations(Integer.MAX_VALUE)
                      .maxEvaluations(20 * most)
                      .build());
      Mixture mixture = new Mixture(data, shape, bounds.parameters(optimum.getPoint().toArray()));
      Convergence convergence =
          new Convergence(!progress.ranOut, done + optimum.getIterations(), progress.lastGain);
      return Optional.of(new Fit(mixture, bounds, data.misfit(mixture), convergence))
          .filter(fit -> Double.isFinite(fit.misfit()));
    } catch (MathIllegalStateException e) {
      return Optional.empty();
    }
  }

  /** Stops the optimiser after so many iterations, and notes whether it had to. */
  private static final class Progress implements ConvergenceChecker<Evaluation> {
    private final int most;
    private boolean ranOut;
    private double lastGain;

    Progress(int most) {
      this.most = most;
    }

    @Override
    public boolean converged(int iteration, Evaluation before, Evaluation now) {
      lastGain = 1 - now.getChiSquare() / before.getChiSquare();
      ranOut = iteration >= most;
      return ranOut;
    }
  }

  /** A function's value, and its Jacobian by forward differences. */
  static Pair<RealVector, RealMatrix> linearise(UnaryOperator<double[]> function, double[] point) {
    double[] value = function.apply(point);
    double[][] jacobian = new double[value.length][point.length];
    // The first parameters change the peaks' shapes; taking them last lets the others reuse those.
    for (int column = point.length - 1; column >= 0; column--) {
      double[] moved = point.clone();
      moved[column] += STEP;
      double[] changed = function.apply(moved);
      for (int row = 0; row < value.length; row++) {
        jacobian[row][column] = (changed[row] - value[row]) / STEP;
      }
    }
    return new Pair<>(new ArrayRealVector(value, false), new Array2DRowRealMatrix(jacobian, false));
  }

  private static double[] start(WeightedSpectrum data, double coverage, double heterozygous) {
    int forms = data.topology.forms().size();
    double homozygous = data.topology.ploidy() * coverage;
    ObservedSpectrum spectrum = data.spectrum;
    double occurrences =
        spectrum.occurrencesUpTo(1.5 * homozygous + 1)
            - spectrum.occurrencesUpTo(data.peak.trough() - 1);
    double[] start = new double[Parameter.COUNT + forms];
    Arrays.fill(start, -Math.log1p(-heterozygous) / data.k / Math.max(1, forms));
    start[Parameter.LOCI.index()] = occurrences / homozygous;
    start[Parameter.COVERAGE.index()] = coverage;
    start[Parameter.OVERDISPERSION.index()] = 0.5 + coverage / 100;
    start[Parameter.DUPLICATION.index()] = 0.05;
    start[Parameter.TRIPLICATION.index()] = 0.01;
    start[Parameter.REPEAT_DECAY.index()] = 2.5;
    start[Parameter.FIRST_ERRORS.index()] = data.observed(0);
    start[Parameter.ERRORS.index()] = 0.7 * data.observed(1);
    start[Parameter.ERROR_DROP.index()] =
        Math.max(0.1, 0.6 * Math.log((data.observed(0) + 1) / (data.observed(1) + 1)));
    start[Parameter.ERROR_TAIL.index()] = 0.25;
    return start;
  }
}
