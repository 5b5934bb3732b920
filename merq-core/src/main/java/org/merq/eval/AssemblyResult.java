package org.merq.eval;

import java.util.Optional;
import org.merq.accuracy.BaseAccuracy;
import org.merq.composition.SequenceClasses;
import org.merq.contiguity.AssemblyStats;
import org.merq.copies.CopyNumber;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.Cutoffs;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.evidence.VersionChanges;
import org.merq.purge.Redundancy;
import org.merq.structure.AssemblyStructure;
import org.merq.trio.PhaseTally;
import org.merq.trio.TrioPhasing;

/**
 * What was found of one assembly, or of all together. A family is absent if its step did not run,
 * or if it has no meaning for all together.
 */
public record AssemblyResult(
    String name,
    Support support,
    CopySpectrum spectrum,
    Cutoffs cutoffs,
    Optional<AssemblyStats> stats,
    Optional<VersionChanges.KmerChange> change,
    Optional<SequenceSupport> sequences,
    Optional<BaseAccuracy> accuracy,
    Optional<CopyNumber> copies,
    Optional<Redundancy> redundancy,
    Optional<SequenceClasses> classes,
    Optional<TrioPhasing> phasing,
    Optional<AssemblyStructure> structure) {
  /** For one assembly in trio mode. */
  public PhaseTally phaseTally() {
    return phasing.flatMap(TrioPhasing::sequences).orElseThrow();
  }
}
