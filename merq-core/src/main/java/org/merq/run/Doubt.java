package org.merq.run;

/** What a warning does to a {@link Claim}, from least to most. */
public enum Doubt {
  NONE,
  /** The figures can only look worse than the truth, so they earn praise but no blame. */
  LOWERED,
  /** The figures stand as measured, but are neither graded, compared nor held to a standard. */
  UNGRADED,
  /** The figures are null in every output, and the repair is not made unless it is asked for. */
  WITHHELD
}
