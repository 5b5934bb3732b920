package org.merq.summary;

import java.util.Locale;

/** A figure in one word, from best to worst. */
public enum Grade {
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

  /** For a figure that can only look worse than the truth. */
  Grade ifPraise() {
    return this == EXCELLENT || this == GOOD ? this : UNKNOWN;
  }

  /** For a figure that can only look better than the truth. */
  Grade ifBlame() {
    return this == FAIR || this == POOR ? this : UNKNOWN;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
