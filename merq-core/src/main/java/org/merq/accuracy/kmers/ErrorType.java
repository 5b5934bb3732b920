package org.merq.accuracy.kmers;

import java.util.Locale;

/** What kind of mistake an error is. */
public enum ErrorType {
  /** The length of a run of one base. */
  HOMOPOLYMER,
  /** The number of units in a repeat of two to six bases. */
  TANDEM_REPEAT,
  SUBSTITUTION,
  /** Any other insertion or deletion. */
  INDEL,
  /** Several changes close together, or a place that no edit corrects. */
  COMPLEX,
  /** Homopolymer-compressed reads locate an error without telling its kind. */
  UNKNOWN;

  /** The longest unit of a tandem repeat. */
  public static final int MAX_UNIT_BASES = 6;

  /** As in tables and VCF. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
