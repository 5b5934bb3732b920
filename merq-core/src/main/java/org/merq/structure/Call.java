package org.merq.structure;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.merq.placement.PackedAssemblies;
import org.merq.structure.Finding.Destination;
import org.merq.structure.Finding.Kind;
import org.merq.structure.Finding.Outcome;

/**
 * A {@link Finding} while it is still in places.
 *
 * @param exit the signed place at which the reads leave; it counts only with an entry
 * @param entry the signed place at which they go on; zero if that is unknown or of no interest
 */
record Call(
    Extent extent,
    Kind kind,
    OptionalLong size,
    int readsFor,
    int readsAgainst,
    long exit,
    long entry) {
  Call(Extent extent, Kind kind, OptionalLong size, int readsFor, int readsAgainst) {
    this(extent, kind, size, readsFor, readsAgainst, 0, 0);
  }

  Call as(Extent newExtent, Kind newKind) {
    return new Call(newExtent, newKind, size, readsFor, readsAgainst, exit, entry);
  }

  /** As one end of an inversion, whose other end is where the reads go on. */
  Call asFarInversion() {
    OptionalLong length = OptionalLong.of(Extent.between(exit, entry).length());
    return new Call(extent, Kind.INVERSION, length, readsFor, readsAgainst, exit, entry);
  }

  /** A call between two bases gets the one after, as tracks show nothing of no length. */
  Finding toFinding(Outcome outcome, PackedAssemblies assemblies, int assembly, int sequence) {
    long origin = assemblies.start(assembly, sequence);
    long length = assemblies.sets().get(assembly).length(sequence);
    long start = Math.max(0, Math.min(extent.start() - origin, length - 1));
    Optional<Destination> destination = Optional.empty();
    if (entry != 0) {
      int other = assemblies.sequenceAt(assembly, entry);
      long position = Math.abs(entry) - assemblies.start(assembly, other);
      destination = Optional.of(new Destination(exit > 0, other, position, entry < 0));
    }
    return new Finding(
        sequence,
        start,
        Math.max(start + 1, Math.min(extent.end() - origin, length)),
        kind,
        outcome,
        size,
        OptionalInt.of(readsFor),
        OptionalInt.of(readsAgainst),
        destination);
  }
}
