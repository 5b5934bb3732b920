package org.merq.summary;

import java.util.Locale;

/** A question about the assemblies. Each has a card and a section in the report. */
public enum Topic {
  ACCURACY,
  COMPLETENESS,
  COPY_NUMBER,
  PHASING,
  STRUCTURE,
  /** It has no grade, as what is long depends on the chromosomes. */
  CONTIGUITY;

  /** Its key under {@code grades} in summary.json. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
