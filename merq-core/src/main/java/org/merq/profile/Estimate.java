package org.merq.profile;

/**
 * A fitted value and its interval of about 95%. All are NaN if it cannot be known.
 *
 * @param standardError of the fit alone; the interval also allows for what the model leaves out
 */
public record Estimate(double value, double low, double high, double standardError) {
  public static final Estimate UNKNOWN =
      new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Two standard errors either way, kept between zero and {@code most}. */
  public static Estimate around(double value, double standardError, double most) {
    return new Estimate(
        value,
        Math.max(0, value - 2 * standardError),
        Math.min(most, value + 2 * standardError),
        standardError);
  }

  /** With a further, independent error that reaches this far below and above. */
  Estimate widened(double below, double above) {
    return new Estimate(
        value,
        Math.max(0, value - Math.hypot(value - low, below)),
        value + Math.hypot(high - value, above),
        standardError);
  }

  /** Whether the value lies within a factor of another. */
  public boolean isNear(double other, double factor) {
    return Math.abs(Math.log(value / other)) < Math.log(factor);
  }
}
