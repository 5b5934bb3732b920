package org.merq.kmer;

/**
 * The counts that a database or histogram can vouch for. Outside them a count is unknown: a k-mer
 * that is not listed may have been dropped, and one at the cap may have any higher count.
 *
 * @param floor k-mers with a lower count were dropped; 1 if none were
 * @param cap counting stopped here; 0 if it did not
 * @param ceiling k-mers with a higher count were dropped; 0 if none were
 */
public record CountLimits(long floor, long cap, long ceiling) {
  public static final CountLimits NONE = new CountLimits(1, 0, 0);

  /** With fewer k-mers, a lack of singletons says nothing about the counter. */
  private static final long TELLING_KMERS = 1000;

  /** The floor of a counter or filter that does not record it. */
  public static long apparentFloor(Histogram counts) {
    return counts.distinct() >= TELLING_KMERS ? counts.multiplicity(0) : 1;
  }

  /**
   * The cap of a counter that does not record it, or 0. The highest count is taken for one if it is
   * a counter's usual limit, or a round number on which k-mers pile up.
   */
  public static long apparentCap(Histogram counts) {
    long top = counts.maxMultiplicity();
    boolean usual = top == 255 || top == 32_767 || top == 65_535;
    boolean piled = top % 10 == 0 && counts.kmersAt(top) > 2 * counts.kmersAt(top - 1) + 2;
    return usual || piled ? top : 0;
  }
}
