package org.merq.accuracy.estimate;

/** An estimated number of errors, with the limits of its 95% interval. */
record ErrorRange(double least, double errors, double most) {
  static final ErrorRange NONE = new ErrorRange(0, 0, 0);

  /** The sum of independent estimates, whose doubts on each side add in quadrature. */
  ErrorRange plus(ErrorRange other) {
    double sum = errors + other.errors;
    return new ErrorRange(
        Math.max(0, sum - Math.hypot(errors - least, other.errors - other.least)),
        sum,
        sum + Math.hypot(most - errors, other.most - other.errors));
  }
}
