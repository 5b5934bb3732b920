package org.merq.output.genomescope;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as R prints them. */
final class RText {
  private RText() {}

  /** So many significant digits, without trailing zeros. */
  static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "NA";
  }

  static String full(double value) {
    return digits(value, 15);
  }

  static String percent(double fraction) {
    return digits(100 * fraction, 6) + "%";
  }

  static String bases(double length) {
    return String.format(Locale.ROOT, "%,d bp", Math.round(length));
  }
}
