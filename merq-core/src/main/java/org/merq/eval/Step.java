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

  /** Those that raise no warning, which a front end that shows none of their figures leaves out. */
  public static Set<Step> silent() {
    return EnumSet.complementOf(EnumSet.of(ADJUSTED_QV, COMPOSITION));
  }
}
