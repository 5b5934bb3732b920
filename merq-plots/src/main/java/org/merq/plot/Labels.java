package org.merq.plot;

import java.math.BigDecimal;
import java.math.MathContext;

/** Short text for ticks, legends and titles. */
public final class Labels {
  private static final String SUFFIXES = "kMGTP";

  private Labels() {}

  /** A number to three significant digits, in any locale: 0.25, 950, 12k, 1.2M. */
  public static String compact(double value) {
    return compact(value, 3);
  }

  static String compact(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "NA";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
    int thousands = Math.min((rounded.precision() - rounded.scale() - 1) / 3, SUFFIXES.length());
    return thousands <= 0
        ? rounded.stripTrailingZeros().toPlainString()
        : rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
            + SUFFIXES.charAt(thousands - 1);
  }

  /** Text without control characters, cut in the middle: names tend to differ at their ends. */
  public static String fit(String text, int longest) {
    int[] letters = text.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray();
    if (letters.length <= longest) {
      return new String(letters, 0, letters.length);
    }
    int head = (longest - 1) / 2;
    int tail = longest - 1 - head;
    return new String(letters, 0, head) + "…" + new String(letters, letters.length - tail, tail);
  }
}
