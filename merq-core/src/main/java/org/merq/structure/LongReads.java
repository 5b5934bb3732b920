package org.merq.structure;

import java.util.OptionalDouble;

/**
 * What the reads of 1,000 bases or more were like.
 *
 * @param placedBases the bases of those that were placed on some assembly
 * @param n50 of the placed reads; zero if there are none
 * @param errorRate differences from the assembly per base, in the median read; it includes the
 *     assembly's errors, and with one haplotype half of the heterozygosity
 */
public record LongReads(
    long reads, long bases, long placedBases, long n50, OptionalDouble errorRate) {}
