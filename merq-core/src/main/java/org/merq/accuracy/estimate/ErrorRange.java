package org.merq.accuracy.estimate;

/** An estimated number of errors, with the limits of its 95% interval. */
record ErrorRange(double lower, double errors, double upper) {
  static final ErrorRange NONE = new ErrorRange(0, 0, 0);

  /** The sum of independent estimates, whose margins on each side add in quadrature. */
  ErrorRange plus(ErrorRange other) {
    double sum = errors + other.errors;
    return new ErrorRange(
        Math.max(0, sum - Math.hypot(errors - lower, other.errors - other.lower)),
        sum,
        sum + Math.hypot(upper - errors, other.upper - other.errors));
  }
}
