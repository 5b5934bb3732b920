package org.merq.structure;

import java.util.Optional;

/**
 * What is known of an assembly's structure.
 *
 * @param junctions the places that the k-mers alone make candidates; absent if not looked for
 * @param check absent without {@code --check-with}
 */
public record AssemblyStructure(Optional<Long> junctions, Optional<Check> check) {
  /**
   * The outcome of {@code --check-with}.
   *
   * @param totals absent if no long read was placed
   */
  public record Check(LongReads reads, Optional<StructureTotals> totals) {
    Check plus(Check other) {
      return new Check(reads, totals.flatMap(one -> other.totals.map(one::plus)));
    }
  }

  AssemblyStructure plus(AssemblyStructure other) {
    return new AssemblyStructure(
        junctions.flatMap(one -> other.junctions.map(more -> one + more)),
        check.flatMap(one -> other.check.map(one::plus)));
  }
}
