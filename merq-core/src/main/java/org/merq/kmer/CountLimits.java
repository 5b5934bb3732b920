package org.merq.kmer;

import java.util.stream.LongStream;

/**
 * The counts that a database or histogram can vouch for. Outside them a count is unknown: a k-mer
 * that is not listed may have been dropped, and one at the cap may have any higher count.
 *
 * @param floor k-mers with a lower count were dropped; 1 if none were
 * @param cap counting stopped here; 0 if it did not
 * @param ceiling k-mers with a higher count were dropped; 0 if none were
 * @param keepsTotal whether the k-mers at the cap have their true mean count, so that sums are
 *     right
 */
public record CountLimits(long floor, long cap, long ceiling, boolean keepsTotal) {
  public static final CountLimits NONE = new CountLimits(1, 0, 0);

  /** With fewer k-mers, a lack of singletons says nothing about the counter. */
  private static final long TELLING_KMERS = 1000;

  /**
   * Neighbouring k-mers share their reads, but no run of this many shares the very highest count.
   */
  private static final long TELLING_PILE = 200;

  /** The k-mers of a microsatellite share the highest count by nature. */
  private static final long MAX_CHANCE_PILE = 6;

  /** Up to here, a pile may be an assembly's perfect repeat, and no counter stops so early. */
  private static final long MAX_COPIES = 16;

  public CountLimits {
    keepsTotal &= cap > 0;
  }

  public CountLimits(long floor, long cap, long ceiling) {
    this(floor, cap, ceiling, false);
  }

  /** The floor of a counter or filter that does not record it. */
  public static long apparentFloor(Histogram counts) {
    return counts.distinct() >= TELLING_KMERS ? counts.multiplicity(0) : 1;
  }

  /**
   * The cap of a counter that does not record it, or 0. The highest count is taken for one if it is
   * a counter's usual limit, or if k-mers pile up on it: a few on a round number, or many on any.
   */
  public static long apparentCap(Histogram counts) {
    long top = counts.maxMultiplicity();
    boolean usual = top == 255 || top == 32_767 || top == 65_535;
    boolean round = top % 10 == 0 || (top > MAX_COPIES && Long.bitCount(top + top % 2) == 1);
    boolean many =
        top > MAX_COPIES
            && counts.kmersAt(top) >= TELLING_PILE
            && counts.distinctAbove(2) > counts.kmersAt(top);
    boolean piled = counts.kmersAt(top) > 2 * counts.kmersAt(top - 1) + 2;
    return usual || (piled && (many || (round && counts.kmersAt(top) > MAX_CHANCE_PILE))) ? top : 0;
  }

  /**
   * The ceiling of a filter that does not record it, or 0: reads' counts fade out, and a filter
   * cuts.
   */
  public static long apparentCeiling(Histogram counts) {
    long top = counts.maxMultiplicity();
    boolean cut =
        top > MAX_COPIES
            && LongStream.of(top - 2, top - 1, top)
                .allMatch(count -> counts.kmersAt(count) >= TELLING_PILE);
    return cut && apparentCap(counts) == 0 ? top : 0;
  }

  /** The limits of a table that records none. */
  public static CountLimits apparent(Histogram counts) {
    return new CountLimits(apparentFloor(counts), apparentCap(counts), apparentCeiling(counts));
  }

  /** Whether a count may stand for any higher one. */
  public boolean isCapped(long count) {
    // An evaluation rounds high counts down, by up to one part in 8,192.
    return cap > 0 && count >= cap - (cap >> 13);
  }
}
