package org.merq.calc;

import java.util.function.LongUnaryOperator;

/** The operations on one set's counts. A k-mer whose count becomes zero is dropped. */
public enum CountOperator {
  LESS_THAN,
  GREATER_THAN,
  AT_LEAST,
  AT_MOST,
  EQUAL_TO,
  NOT_EQUAL_TO,
  INCREASE,
  DECREASE,
  MULTIPLY,
  DIVIDE,
  DIVIDE_ROUND,
  MODULO;

  /** Whether the number is a threshold, which leaves the counts that pass it unchanged. */
  boolean filters() {
    return compareTo(NOT_EQUAL_TO) <= 0;
  }

  boolean divides() {
    return compareTo(DIVIDE) >= 0;
  }

  /** The new count for an old one. It throws ArithmeticException rather than wrap. */
  LongUnaryOperator with(long n) {
    return switch (this) {
      case LESS_THAN -> count -> count < n ? count : 0;
      case GREATER_THAN -> count -> count > n ? count : 0;
      case AT_LEAST -> count -> count >= n ? count : 0;
      case AT_MOST -> count -> count <= n ? count : 0;
      case EQUAL_TO -> count -> count == n ? count : 0;
      case NOT_EQUAL_TO -> count -> count != n ? count : 0;
      case INCREASE -> count -> Math.addExact(count, n);
      case DECREASE -> count -> Math.max(0, count - n);
      case MULTIPLY -> count -> Math.multiplyExact(count, n);
      case DIVIDE -> count -> count / n;
      case DIVIDE_ROUND -> count -> Math.max(1, count / n + (count % n >= n - count % n ? 1 : 0));
      case MODULO -> count -> count % n;
    };
  }
}
