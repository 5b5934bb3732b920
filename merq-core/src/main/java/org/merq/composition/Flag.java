package org.merq.composition;

import org.merq.run.Labelled;

/** How a sequence stands out from its assembly. */
public enum Flag implements Labelled {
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
}
