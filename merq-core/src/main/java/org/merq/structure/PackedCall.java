package org.merq.structure;

import java.util.Optional;
import java.util.OptionalLong;
import org.merq.fault.FaultKind;
import org.merq.placement.PackedAssemblies;
import org.merq.position.Interval;
import org.merq.structure.StructuralCall.Outcome;

/**
 * A {@link StructuralCall} while it is still in the packed places of all assemblies.
 *
 * @param exit the signed place at which the reads are split; it counts only with an entry
 * @param entry the signed place of their next alignment; zero if unknown or of no interest
 */
record PackedCall(
    PackedRange extent,
    FaultKind kind,
    OptionalLong size,
    int readsFor,
    int readsAgainst,
    long exit,
    long entry) {
  PackedCall(
      PackedRange extent, FaultKind kind, OptionalLong size, int readsFor, int readsAgainst) {
    this(extent, kind, size, readsFor, readsAgainst, 0, 0);
  }

  PackedCall as(PackedRange newExtent, FaultKind newKind) {
    return new PackedCall(newExtent, newKind, size, readsFor, readsAgainst, exit, entry);
  }

  /** As one end of an inversion, whose other end is where the reads align next. */
  PackedCall asFarInversion() {
    OptionalLong length = OptionalLong.of(PackedRange.between(exit, entry).length());
    return new PackedCall(extent, FaultKind.INVERSION, length, readsFor, readsAgainst, exit, entry);
  }

  /** A call between two bases gets the one after, as tracks show nothing of no length. */
  StructuralCall located(boolean gap, Outcome outcome, PackedAssemblies assemblies, int assembly) {
    int sequence = assemblies.sequenceAt(assembly, extent.middle());
    long origin = assemblies.start(assembly, sequence);
    long length = assemblies.sets().get(assembly).length(sequence);
    long start = Math.max(0, Math.min(extent.start() - origin, length - 1));
    Optional<Interval> destination = Optional.empty();
    if (entry != 0) {
      int other = assemblies.sequenceAt(assembly, entry);
      long position = Math.abs(entry) - assemblies.start(assembly, other);
      destination = Optional.of(new Interval(other, position, position, entry < 0));
    }
    Interval place =
        new Interval(sequence, start, Math.max(start + 1, Math.min(extent.end() - origin, length)));
    return new StructuralCall(
        place,
        Optional.of(kind).filter(unused -> !gap),
        outcome,
        size,
        readsFor,
        readsAgainst,
        destination,
        exit > 0);
  }
}
