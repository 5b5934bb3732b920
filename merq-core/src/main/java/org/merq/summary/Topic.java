package org.merq.summary;

import java.util.Locale;

/** A question about the assemblies. Each has a grade, and a table in the report. */
public enum Topic {
  ACCURACY,
  COMPLETENESS,
  COPY_NUMBER,
  PHASING;

  /** Its key under {@code grades} in summary.json. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
