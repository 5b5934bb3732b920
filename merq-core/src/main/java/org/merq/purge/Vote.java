package org.merq.purge;

/** What the reads say of a k-mer that an assembly holds a few times. */
enum Vote {
  /** Too few reads even for one copy in every haplotype. */
  SHALLOW,
  /** One copy accounts for the reads. */
  SPARE,
  /** One copy would, but another haplotype's file has none. */
  MISPLACED,
  /** More than one copy is needed, but not all. */
  UNCLEAR,
  /** Every copy is needed, at least in one haplotype. */
  NEEDED;

  /** Two copies of a chromosome that has no partner are as deep as one of any other. */
  private static final double MAX_SHALLOW_DEPTH = 0.7;

  /** Half way to the depth of a copy that only one of two haplotypes has. */
  private static final double MARGIN = 0.25;

  /** The vote at {@code depth} times the read count of one homozygous copy. */
  static Vote of(double depth, boolean overTwoCopies, boolean lackingElsewhere) {
    if (depth < 1 + MARGIN) {
      return depth < MAX_SHALLOW_DEPTH ? SHALLOW : lackingElsewhere ? MISPLACED : SPARE;
    }
    return overTwoCopies ? UNCLEAR : NEEDED;
  }
}
