package org.merq.composition;

/**
 * What is known of one sequence's depth once the genome's is.
 *
 * @param expectedDepth for each of its copies, as a multiple of the mean: from its GC content, and
 *     in an alternate from the repeats' copies that only the primary has
 * @param oneCopy whether it has one haplotype's depth, and no partner
 */
public record Dosage(double expectedDepth, boolean oneCopy, ClassTotals totals) {}
