package org.merq.structure;

import java.util.OptionalLong;
import org.merq.fault.FaultKind;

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
}
