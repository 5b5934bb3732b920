package org.merq.eval;

import java.util.EnumSet;
import java.util.Set;

/** A part of an evaluation that may be left out. QV, spectra, fit and diagnosis always run. */
public enum Step {
  ADJUSTED_QV,
  /** Needs {@link #ADJUSTED_QV}. */
  ERROR_CALLS,
  COPY_NUMBER,
  PURGE,
  COMPOSITION,
  /** Candidate junctions and, if reads are given to check with, misassemblies and switches. */
  STRUCTURE,
  /** The per-base tracks. */
  WIG,
  /** The windowed signals; needs {@link #COPY_NUMBER}. */
  BIGWIG;

  public static Set<Step> all() {
    return EnumSet.allOf(Step.class);
  }

  /**
   * Those that can raise a warning, which a front end runs even if it shows none of their figures.
   */
  public static Set<Step> thatWarn() {
    return EnumSet.of(ADJUSTED_QV, COMPOSITION);
  }
}
