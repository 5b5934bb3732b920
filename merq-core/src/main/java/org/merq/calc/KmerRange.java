package org.merq.calc;

import org.merq.kmer.Kmers;

/**
 * One of several ranges of k-mers that together cover them all, for splitting a merge among jobs.
 *
 * @param number from 1 to {@code parts}
 */
public record KmerRange(int number, int parts) {
  /** With more, the first parts would be narrower than two partitions. */
  public static final int MAX_PARTS = Kmers.PARTITIONS / 4;

  public static final KmerRange WHOLE = new KmerRange(1, 1);

  public KmerRange {
    if (number < 1 || number > parts || parts > MAX_PARTS) {
      throw new IllegalArgumentException(
          "a part is I/N, with I from 1 to N and N at most " + MAX_PARTS);
    }
  }

  boolean contains(int partition) {
    return partition >= boundary(number - 1) && partition < boundary(number);
  }

  /** A canonical k-mer is the smaller of two, so a share 1-(1-x)^2 of them lie below x. */
  private long boundary(int partsBefore) {
    return Math.round(Kmers.PARTITIONS * (1 - Math.sqrt(1 - (double) partsBefore / parts)));
  }
}
