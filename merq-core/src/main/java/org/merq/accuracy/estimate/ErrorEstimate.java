package org.merq.accuracy.estimate;

import org.merq.accuracy.kmers.ErrorType;
import org.merq.evidence.Support;

/**
 * How many errors an assembly has, located or not.
 *
 * @param supported Merqury's counts without the sequences that the reads do not support
 * @param tracts the homopolymers and tandem repeats long enough for reads to slip in
 * @param unseenInHomopolymers with {@code unseenInRepeats}, the errors that {@code qv} allows for
 *     where the evidence would not show them
 */
public record ErrorEstimate(
    AdjustedQv qv,
    Support supported,
    long unverifiedBases,
    long tracts,
    long uncheckedTracts,
    double unseenInHomopolymers,
    double unseenInRepeats) {
  public double unseen(ErrorType type) {
    return switch (type) {
      case HOMOPOLYMER -> unseenInHomopolymers;
      case TANDEM_REPEAT -> unseenInRepeats;
      default -> 0;
    };
  }
}
