package org.merq.purge;

/**
 * Places of a contig that the contig numbered {@code partner} holds too, though the reads support
 * only one copy.
 *
 * @param lostKmers the supported k-mers that only this copy has, less the second allele's
 */
record Match(
    long start,
    long end,
    int partner,
    long partnerStart,
    long partnerEnd,
    boolean reverse,
    long lostKmers) {
  long length() {
    return end - start;
  }
}
