package org.merq.profile;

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
    int iterations) {
  /** The optimiser stops when a step improves the squared residuals by less than this share. */
  public static final double TOLERANCE = 1e-5;

  /** The full share, within the range of all three. */
  public Estimate share() {
    return new Estimate(
        full, Math.min(all, Math.min(unique, full)), Math.max(all, Math.max(unique, full)));
  }
}
