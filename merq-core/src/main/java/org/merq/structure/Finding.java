package org.merq.structure;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What the evidence says of one place of an assembly. The interval is 0-based and half-open.
 *
 * @param size the bases that are missing, surplus or inverted; for a gap, those that the reads have
 *     in its place, which is negative if its two sides overlap
 * @param destination where the reads go on instead
 */
public record Finding(
    int sequence,
    long start,
    long end,
    Kind kind,
    Outcome outcome,
    OptionalLong size,
    OptionalInt readsFor,
    OptionalInt readsAgainst,
    Optional<Destination> destination) {
  public static final Comparator<Finding> IN_ORDER =
      Comparator.comparingInt(Finding::sequence)
          .thenComparingLong(Finding::start)
          .thenComparingLong(Finding::end)
          .thenComparing(Finding::kind);

  /** The first five are misassemblies, named for what was done to the true sequence. */
  public enum Kind {
    MISJOIN,
    INVERSION,
    DELETION,
    INSERTION,
    DUPLICATION,
    SWITCH,
    GAP,
    JUNCTION;

    public boolean isMisassembly() {
      return compareTo(DUPLICATION) <= 0;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A candidate rests on k-mers alone. */
  public enum Outcome {
    SUPPORTED,
    CONTRADICTED,
    CANNOT_TELL,
    CANDIDATE;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A place at which reads go on.
   *
   * @param fromLeft whether those are the reads that come from the left of the finding
   * @param reverse whether they go on towards the start of that sequence
   */
  public record Destination(boolean fromLeft, int sequence, long position, boolean reverse) {}

  /** A place where the k-mers on either side are in the reads, but nothing there connects them. */
  static Finding junction(int sequence, long start, long end) {
    return new Finding(
        sequence,
        start,
        end,
        Kind.JUNCTION,
        Outcome.CANDIDATE,
        OptionalLong.empty(),
        OptionalInt.empty(),
        OptionalInt.empty(),
        Optional.empty());
  }
}
