package org.merq.copies;

/**
 * How well an assembly's copies fit the reads' depth.
 *
 * @param reachableCompleteness that of one flawless haplotype, in percent; NaN without a fit
 * @param depthPerCopy NaN for several assemblies together
 */
public record CopyNumber(
    long duplicatedBases,
    long collapsedBases,
    DuplicatedKmers kmers,
    double reachableCompleteness,
    int haplotypes,
    double depthPerCopy) {
  CopyNumber plus(CopyNumber other) {
    return new CopyNumber(
        duplicatedBases + other.duplicatedBases,
        collapsedBases + other.collapsedBases,
        kmers.plus(other.kmers),
        reachableCompleteness,
        haplotypes + other.haplotypes,
        Double.NaN);
  }
}
