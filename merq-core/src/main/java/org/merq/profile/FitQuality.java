package org.merq.profile;

import com.google.common.primitives.Doubles;

/**
 * How well a mixture fits. The three shares are of the k-mers past the errors that it explains.
 *
 * @param unique the share up to the homozygous peak's far side
 * @param full the share up to the two-copy repeats' far side
 * @param all the share over the whole spectrum, high-copy repeats included
 * @param residualSquares the sum of squared residuals of multiplicity times k-mers
 * @param degreesOfFreedom the fitted rows less the parameters
 */
public record FitQuality(
    double unique,
    double full,
    double all,
    double residualSquares,
    int degreesOfFreedom,
    Convergence convergence) {
  /**
   * How the optimiser ended.
   *
   * @param reached false if it ran out of iterations
   * @param lastGain the share by which its last step lowered the squared residuals
   */
  public record Convergence(boolean reached, int iterations, double lastGain) {}

  /** The full share, within the range of all three. */
  public Estimate share() {
    return new Estimate(
        full, Doubles.min(unique, full, all), Doubles.max(unique, full, all), Double.NaN);
  }
}
