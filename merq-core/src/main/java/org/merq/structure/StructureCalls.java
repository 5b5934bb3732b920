package org.merq.structure;

import java.util.List;
import org.merq.contiguity.Lengths;
import org.merq.position.Interval;

/**
 * All that long reads show of one assembly.
 *
 * @param places misassemblies, switches and gaps, in the assembly's order
 * @param unspanned the stretches of which the reads cannot tell, in order
 * @param supported the stretches that overlapping reads span from end to end
 * @param phaseBlocks the stretches whose alleles reads phase
 */
public record StructureCalls(
    List<StructuralCall> places,
    List<Interval> unspanned,
    Lengths supported,
    Lengths phaseBlocks,
    int depth) {}
