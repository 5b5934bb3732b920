package org.merq.composition;

/**
 * What is known of one sequence's depth once the genome's is.
 *
 * @param gcFactor the depth that its GC content leads one to expect, as a multiple of the mean
 * @param oneCopy whether it has one haplotype's depth, and no partner
 */
public record Dosage(double gcFactor, boolean oneCopy, ClassTotals totals) {}
