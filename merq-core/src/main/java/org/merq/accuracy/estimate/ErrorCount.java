package org.merq.accuracy.estimate;

/**
 * An estimated number of errors.
 *
 * @param perError the variance that each true error adds; 1 for a plain count
 * @param background the variance that missed alleles add
 */
record ErrorCount(double errors, double perError, double background) {
  /** The normal quantile of a two-sided 95% interval. */
  static final double Z = 1.96;

  /** The relative error that stays with any number of errors, since repeats hide a few. */
  private static final double MODEL_RELATIVE_ERROR = 0.015;

  static ErrorCount counted(double errors) {
    return new ErrorCount(errors, 1, 0);
  }

  ErrorCount withErrors(double errors) {
    return new ErrorCount(errors, perError, background);
  }

  double lowerLimit() {
    return limit(-1);
  }

  double upperLimit() {
    return limit(1);
  }

  /** A limit of the score confidence interval, as in Wilson's for a proportion. */
  private double limit(int side) {
    double a = 1 - Z * Z * MODEL_RELATIVE_ERROR * MODEL_RELATIVE_ERROR;
    double b = errors + Z * Z * perError / 2;
    double c = errors * errors - Z * Z * background;
    return Math.max(0, (b + side * Math.sqrt(b * b - a * c)) / a);
  }
}
