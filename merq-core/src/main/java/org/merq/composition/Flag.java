package org.merq.composition;

import java.util.Locale;

/** How a sequence stands out from its assembly. */
public enum Flag {
  NONE,
  /** Its k-mers recur in the assembly, which explains its coverage. */
  REPEAT,
  UNUSUAL_GC,
  LOW_COVERAGE,
  HIGH_COVERAGE,
  /** The reads lack at least half of its k-mers. */
  UNSUPPORTED,
  ORGANELLE,
  CONTAMINANT;

  /** The name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
