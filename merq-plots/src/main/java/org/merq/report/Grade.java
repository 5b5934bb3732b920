package org.merq.report;

import java.util.Locale;

/** A figure in one word, from best to worst. */
enum Grade {
  EXCELLENT,
  GOOD,
  FAIR,
  POOR,
  UNKNOWN;

  /** Grades a rate of faults by the most that is excellent, good and fair. */
  static Grade of(double faults, double excellent, double good, double fair) {
    if (Double.isNaN(faults)) {
      return UNKNOWN;
    }
    return faults <= excellent ? EXCELLENT : faults <= good ? GOOD : faults <= fair ? FAIR : POOR;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
