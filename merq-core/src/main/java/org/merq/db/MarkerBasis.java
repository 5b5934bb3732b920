package org.merq.db;

/**
 * What a set of hap-mers was made from, so that it can be judged without the parent. A database
 * keeps four decimals.
 *
 * @param parentDepth the k-mer depth of the parent's reads; 0 for an assembly, or if unknown
 * @param childDepth the child's count of a homozygous k-mer; 0 if no child chose the markers
 * @param missed the share of the alleles that the parent passed on and that may pass for the
 *     other's
 * @param kept the share of the parent's true markers that the set holds
 * @param standIn whether the data are not those of the whole, true parent
 */
public record MarkerBasis(
    double parentDepth, double childDepth, double missed, double kept, boolean standIn) {
  /** Of other programs' markers, and of databases that are not markers. */
  public static final MarkerBasis NONE = new MarkerBasis(0, 0, 0, 1, false);
}
