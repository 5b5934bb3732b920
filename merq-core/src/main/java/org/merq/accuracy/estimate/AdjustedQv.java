package org.merq.accuracy.estimate;

/**
 * The QV once coverage holes are taken out and the errors that the evidence would not show are put
 * in.
 *
 * @param value infinite if no error is left
 * @param lowerBound of the 95% interval; always finite
 * @param upperBound infinite if the assembly may have no error at all
 * @param resolution the lower bound that these reads would give an assembly without errors
 * @param sizeLimit the resolution with endless reads, judged by the sequence outside tracts
 */
public record AdjustedQv(
    double value, double lowerBound, double upperBound, double resolution, double sizeLimit) {
  /** A factor of two in the error rate. */
  private static final double TWOFOLD_QV = 3;

  public QuotedQv quoted() {
    return QuotedQv.of(value, lowerBound, upperBound, resolution);
  }

  /** Whether the QV to quote is only a bound, and more reads would raise it. */
  public boolean isUnresolved() {
    return quoted().isBound() && resolution < sizeLimit - TWOFOLD_QV;
  }

  /** With no figure above a given QV. */
  public AdjustedQv atMost(double qv) {
    return new AdjustedQv(
        Math.min(value, qv),
        Math.min(lowerBound, qv),
        Math.min(upperBound, qv),
        resolution,
        sizeLimit);
  }
}
