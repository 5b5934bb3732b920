package org.merq.structure;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.position.Interval;
import org.merq.run.Labelled;

/**
 * What the evidence says of one place of an assembly: a row of structure.tsv.
 *
 * @param kind absent for a scaffold gap, which is listed whether it is sound or not
 * @param size the bases that are missing, surplus or inverted; for a gap, those that the reads have
 *     in its place, which is negative if its two sides overlap
 * @param readsFor with {@code readsAgainst}, the long reads; none for a candidate
 * @param destination where the reads continue instead, and on which strand
 * @param fromLeft whether those are the reads that come from the left
 */
public record StructuralCall(
    Interval place,
    Optional<FaultKind> kind,
    Outcome outcome,
    OptionalLong size,
    int readsFor,
    int readsAgainst,
    Optional<Interval> destination,
    boolean fromLeft) {

  static final Comparator<StructuralCall> IN_ORDER =
      Comparator.comparing(StructuralCall::place, Interval.IN_ORDER)
          .thenComparing(StructuralCall::kind, Comparators.emptiesLast(Comparator.naturalOrder()));

  /** A candidate rests on k-mers alone. */
  public enum Outcome implements Labelled {
    SUPPORTED,
    CONTRADICTED,
    CANNOT_TELL,
    CANDIDATE;
  }

  public boolean isIn(Track track) {
    return kind.filter(it -> it.track == track).isPresent();
  }

  /** A place where the k-mers on either side are in the reads, but nothing there connects them. */
  static StructuralCall junction(Interval place) {
    return new StructuralCall(
        place,
        Optional.of(FaultKind.JUNCTION),
        Outcome.CANDIDATE,
        OptionalLong.empty(),
        0,
        0,
        Optional.empty(),
        false);
  }
}
