package org.merq.structure;

import java.util.function.Predicate;
import org.merq.contiguity.Lengths;
import org.merq.structure.Finding.Kind;
import org.merq.structure.Finding.Outcome;

/**
 * What long reads show of an assembly, in sum.
 *
 * @param length that of the assembly
 * @param supported the stretches that reads tie together from end to end
 * @param phaseBlocks the stretches whose alleles reads tie together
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
  static StructureTotals of(StructureCalls calls, long length) {
    return new StructureTotals(
        length,
        count(calls, it -> it.kind().isMisassembly()),
        count(calls, it -> it.kind() == Kind.MISJOIN),
        calls.supported(),
        calls.unspanned().stream().mapToLong(it -> it.end() - it.start()).sum(),
        count(calls, it -> it.kind() == Kind.GAP),
        count(calls, it -> it.kind() == Kind.GAP && it.outcome() == Outcome.SUPPORTED),
        count(calls, it -> it.kind() == Kind.SWITCH),
        calls.phaseBlocks(),
        calls.depth());
  }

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

  private static long count(StructureCalls calls, Predicate<Finding> test) {
    return calls.findings().stream().filter(test).count();
  }
}
