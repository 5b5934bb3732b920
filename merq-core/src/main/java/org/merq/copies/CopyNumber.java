package org.merq.copies;

import java.util.List;

/**
 * How well an assembly's copies fit the reads' depth.
 *
 * @param depthPerCopy NaN for several assemblies together
 * @param alternate whether it is the alternate of a primary assembly
 * @param unevenness as {@link DepthNoise#unevenness}; NaN for several assemblies together
 */
public record CopyNumber(
    long duplicatedBases,
    long collapsedBases,
    DuplicatedKmers kmers,
    ReachableCompleteness reachable,
    int haplotypes,
    double depthPerCopy,
    boolean alternate,
    double unevenness) {
  static CopyNumber sum(List<CopyNumber> each, ReachableCompleteness reachable) {
    return new CopyNumber(
        each.stream().mapToLong(CopyNumber::duplicatedBases).sum(),
        each.stream().mapToLong(CopyNumber::collapsedBases).sum(),
        each.stream().map(CopyNumber::kmers).reduce(DuplicatedKmers::plus).orElseThrow(),
        reachable,
        each.stream().mapToInt(CopyNumber::haplotypes).sum(),
        Double.NaN,
        false,
        Double.NaN);
  }
}
