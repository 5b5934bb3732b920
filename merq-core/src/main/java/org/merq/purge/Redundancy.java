package org.merq.purge;

import org.merq.fault.FaultKind;

/**
 * The bases of an assembly's spare copies, with one copy of each false duplication counted.
 *
 * @param keptBases those that cannot be removed safely
 * @param measured false if a file holds several haplotypes in full
 */
public record Redundancy(long haplotigBases, long overlapBases, long keptBases, boolean measured) {
  static final Redundancy NONE = new Redundancy(0, 0, 0, true);
  static final Redundancy UNMEASURED = new Redundancy(0, 0, 0, false);

  /** What a purge removes. */
  public long purgeableBases() {
    return haplotigBases + overlapBases;
  }

  static Redundancy of(Duplicate copy) {
    long bases = copy.kind() == FaultKind.MISPLACED ? 0 : copy.place().length();
    if (copy.verdict() != Duplicate.Verdict.DROP) {
      return new Redundancy(0, 0, bases, true);
    }
    return copy.kind() == FaultKind.HAPLOTIG
        ? new Redundancy(bases, 0, 0, true)
        : new Redundancy(0, bases, 0, true);
  }

  Redundancy plus(Redundancy other) {
    return new Redundancy(
        haplotigBases + other.haplotigBases,
        overlapBases + other.overlapBases,
        keptBases + other.keptBases,
        measured && other.measured);
  }
}
