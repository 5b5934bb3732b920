package org.merq.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** How numbers are shown, the same in every locale. */
public enum Unit {
  COUNT,
  BASES,
  QV,
  DEPTH,
  PERCENT,
  /** A fraction, shown as a percentage. */
  SHARE,
  /** A word, which has no number. */
  TEXT;

  /** Stands for a figure that does not exist. */
  public static final String NONE = "–";

  private static final List<String> BASE_UNITS = List.of(" bp", " kb", " Mb", " Gb", " Tb");

  public String show(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    return switch (this) {
      case COUNT -> grouped(Math.round(value));
      case BASES -> bases(value);
      case QV -> fixed(value, 1);
      case DEPTH -> fixed(value, 1) + "×";
      case PERCENT -> percent(value);
      case TEXT -> NONE;
      case SHARE -> percent(100 * value);
    };
  }

  public static double significant(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Only all is shown as 100%, and only nothing as 0%. */
  private static String percent(double value) {
    if (value == 0 || value == 100) {
      return fixed(value, 0) + "%";
    }
    return value < 0.01
        ? "<0.01%"
        : value > 99.99 && value < 100 ? ">99.99%" : fixed(value, 2) + "%";
  }

  private static String bases(double value) {
    double scaled = significant(value, 3);
    int unit = 0;
    for (; scaled >= 1000 && unit < BASE_UNITS.size() - 1; unit++) {
      scaled /= 1000;
    }
    return fixed(scaled, unit == 0 || scaled >= 100 ? 0 : scaled >= 10 ? 1 : 2)
        + BASE_UNITS.get(unit);
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static String grouped(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
