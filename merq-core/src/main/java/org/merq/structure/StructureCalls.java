package org.merq.structure;

import java.util.List;
import org.merq.contiguity.Lengths;

/**
 * All that long reads show of one assembly.
 *
 * @param findings misassemblies, switches and gaps, in the assembly's order
 * @param unspanned the stretches of which the reads cannot tell, in order
 * @param supported the stretches that reads tie together from end to end
 * @param phaseBlocks the stretches whose alleles reads tie together
 */
public record StructureCalls(
    List<Finding> findings,
    List<Unspanned> unspanned,
    Lengths supported,
    Lengths phaseBlocks,
    int depth) {
  /** A 0-based, half-open interval. */
  public record Unspanned(int sequence, long start, long end) {}
}
