package org.merq.profile;

/** A fitted value and its interval of about 95%. All three are NaN if it cannot be known. */
public record Estimate(double value, double low, double high) {
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  /** Two standard errors either way, kept between zero and {@code most}. */
  static Estimate around(double value, double standardError, double most) {
    return new Estimate(
        value, Math.max(0, value - 2 * standardError), Math.min(most, value + 2 * standardError));
  }

  /** Half the interval's longer arm, since a bound may have cut the other. */
  public double standardError() {
    return Math.max(high - value, value - low) / 2;
  }
}
