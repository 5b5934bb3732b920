package org.merq.io;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads a count as counters, R and spreadsheets write it: 1200, 1 200, 1200.0 or 1.2E+03. */
public final class WholeNumber {
  private static final Pattern AMBIGUOUS = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Groups of two digits are India's. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.'’ \u00A0\u202F\u2009_])(?:\\d{2,3}\\1){0,8}\\d{3}");

  private static final Pattern DECIMAL =
      Pattern.compile("\\+?\\d{1,20}([.,]\\d{0,20})?([eE]\\+?\\d{1,2})?");

  private WholeNumber() {}

  /** Whether its one mark may be a decimal or a thousands mark, as in 1.000 and 1,250. */
  public static boolean isAmbiguous(String text) {
    return AMBIGUOUS.matcher(text).matches();
  }

  /** Empty if the text is ambiguous, or no whole number from 0 to 2^63-1. */
  public static OptionalLong parse(String text) {
    boolean grouped = GROUPED.matcher(text).matches();
    if (isAmbiguous(text) || !(grouped || DECIMAL.matcher(text).matches())) {
      return OptionalLong.empty();
    }
    String plain = grouped ? text.replaceAll("\\D", "") : text.replace(',', '.');
    try {
      return OptionalLong.of(new BigDecimal(plain).longValueExact());
    } catch (ArithmeticException e) {
      return OptionalLong.empty();
    }
  }
}
