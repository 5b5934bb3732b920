package org.merq.position;

/** A block of the distinct k-mers of some sequence sets, in rising order, as columns. */
public final class JoinedKmers {
  /** The most rows in a block. */
  public static final int CAPACITY = 1024;

  final long[] heads = new long[CAPACITY];
  final long[] tails = new long[CAPACITY];
  final long[][] counts;
  final long[][] copies;
  final long[][] values;
  int size;

  JoinedKmers(int databases, int sets) {
    counts = new long[databases][CAPACITY];
    copies = new long[sets][CAPACITY];
    values = new long[sets][CAPACITY];
  }

  public int size() {
    return size;
  }

  /** Each k-mer's count in a database; zero if it is absent. */
  public long[] counts(int database) {
    return counts[database];
  }

  /** How often each k-mer occurs in a set; zero if it is only in others. */
  public long[] copies(int set) {
    return copies[set];
  }

  /**
   * For the visitor to fill: what each k-mer's positions in a set will carry, a number of at most
   * {@link PositionValues#VALUE_BITS} bits. Zero is also what a position without a k-mer carries.
   */
  public long[] values(int set) {
    return values[set];
  }
}
