package org.merq.accuracy.estimate;

/**
 * The one QV to publish.
 *
 * @param isBound whether the reads show only that the QV is at least this
 */
public record QuotedQv(double value, boolean isBound) {
  /** The estimate, if it is finite, bounded above and within what the reads could prove. */
  public static QuotedQv of(double estimate, double lower, double upper, double resolution) {
    boolean measured = Double.isFinite(upper) && estimate <= resolution;
    return new QuotedQv(measured ? estimate : lower, !measured);
  }
}
