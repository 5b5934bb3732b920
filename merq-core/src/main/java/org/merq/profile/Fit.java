package org.merq.profile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * The mixture that least squares reach from one guess at the 1n coverage.
 *
 * @param misfit see {@link Target#misfit}
 */
record Fit(Mixture mixture, Bounds bounds, double misfit, int iterations) {
  private static final int MOST_ITERATIONS = 30;
  private static final double STEP = 1e-6;

  /**
   * Fits by Levenberg-Marquardt; empty if that breaks down.
   *
   * @param heterozygous the share of loci whose haplotypes differ, to start from
   */
  static Optional<Fit> from(Target target, double coverage, double heterozygous) {
    return solve(target, PeakShape.NEGATIVE_BINOMIAL, start(target, coverage, heterozygous));
  }

  /** Fits again from this fit's parameters; this fit stands if that breaks down. */
  Fit again(Target target, PeakShape shape) {
    return solve(target, shape, mixture.parameters()).orElse(this);
  }

  private static Optional<Fit> solve(Target target, PeakShape shape, double[] start) {
    Bounds bounds = new Bounds(target, Parameter.COVERAGE.of(start));
    UnaryOperator<double[]> residuals =
        angles -> target.residuals(target.mixture(shape, bounds.parameters(angles)));
    try {
      Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(0.1)
              .withCostRelativeTolerance(FitQuality.TOLERANCE)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(bounds.angles(start))
                      .model(angles -> linearise(residuals, angles.toArray()))
                      .target(new double[target.bins().count()])
                      .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS)
                      .maxIterations(Integer.MAX_VALUE)
                      .maxEvaluations(20 * MOST_ITERATIONS)
                      .build());
      Mixture mixture = target.mixture(shape, bounds.parameters(optimum.getPoint().toArray()));
      return Optional.of(new Fit(mixture, bounds, target.misfit(mixture), optimum.getIterations()))
          .filter(fit -> Double.isFinite(fit.misfit()));
    } catch (MathIllegalStateException e) {
      return Optional.empty();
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

  private static double[] start(Target target, double coverage, double heterozygous) {
    int forms = target.topology().forms().size();
    double homozygous = target.topology().ploidy() * coverage;
    ObservedSpectrum spectrum = target.spectrum();
    double occurrences =
        spectrum.occurrencesUpTo(1.5 * homozygous + 1)
            - spectrum.occurrencesUpTo(target.peak().trough() - 1);
    double[] start = new double[Parameter.COUNT + forms];
    Arrays.fill(start, -Math.log1p(-heterozygous) / target.k() / Math.max(1, forms));
    start[Parameter.LOCI.index()] = occurrences / homozygous;
    start[Parameter.COVERAGE.index()] = coverage;
    start[Parameter.OVERDISPERSION.index()] = 0.5 + coverage / 100;
    start[Parameter.DUPLICATION.index()] = 0.05;
    start[Parameter.TRIPLICATION.index()] = 0.01;
    start[Parameter.REPEAT_DECAY.index()] = 2.5;
    start[Parameter.FIRST_ERRORS.index()] = target.observed(0);
    start[Parameter.ERRORS.index()] = 0.7 * target.observed(1);
    start[Parameter.ERROR_DROP.index()] =
        Math.max(0.1, 0.6 * Math.log((target.observed(0) + 1) / (target.observed(1) + 1)));
    start[Parameter.ERROR_TAIL.index()] = 0.25;
    return start;
  }
}
