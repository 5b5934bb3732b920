package org.merq.db.foreign;

import org.merq.kmer.Histogram;

/**
 * What a counter left out or cut short.
 *
 * @param floor k-mers with a lower count were dropped; 1 if none were
 * @param cap counting stopped here; 0 if it did not
 */
record CountLimits(long floor, long cap) {
  /** With fewer k-mers, a lack of singletons says nothing about the counter. */
  private static final long TELLING_KMERS = 1000;

  /** The floor of a counter or filter that does not record it. */
  static long apparentFloor(Histogram counts) {
    return counts.distinct() >= TELLING_KMERS ? counts.multiplicity(0) : 1;
  }

  /**
   * The cap of a counter that does not record it, or 0. The highest count is taken for one if it is
   * a counter's usual limit, or a round number on which k-mers pile up.
   */
  static long apparentCap(Histogram counts) {
    long top = counts.maxMultiplicity();
    boolean usual = top == 255 || top == 32_767 || top == 65_535;
    boolean piled = top % 10 == 0 && counts.kmersAt(top) > 2 * counts.kmersAt(top - 1) + 2;
    return usual || piled ? top : 0;
  }
}
