package org.merq.structure;

import org.merq.contiguity.Lengths;

/**
 * What long reads show of an assembly, in sum.
 *
 * @param length that of the assembly
 * @param supported the stretches that overlapping reads span from end to end
 * @param phaseBlocks the stretches whose alleles reads phase
 * @param depth of the reads of all haplotypes; the lowest, for several assemblies together
 */
public record StructureTotals(
    long length,
    long misassemblies,
    long misjoins,
    Lengths supported,
    long unspannedBases,
    long gaps,
    long spannedGaps,
    long switches,
    Lengths phaseBlocks,
    int depth) {

  /** Against the whole assembly, like its scaffold N50; zero if under half of it is supported. */
  public long supportedN50() {
    return supported.ng50(length).orElse(0);
  }

  StructureTotals plus(StructureTotals other) {
    return new StructureTotals(
        length + other.length,
        misassemblies + other.misassemblies,
        misjoins + other.misjoins,
        supported.plus(other.supported),
        unspannedBases + other.unspannedBases,
        gaps + other.gaps,
        spannedGaps + other.spannedGaps,
        switches + other.switches,
        phaseBlocks.plus(other.phaseBlocks),
        Math.min(depth, other.depth));
  }
}
