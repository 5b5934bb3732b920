package org.merq.seq;

/** What a parser has met in its file so far. */
final class ParseTotals {
  /** Half of the bases of even an ultra-long library are seldom in reads this long. */
  private static final int CONTIG_BASES = 100_000;

  long duplexParents;

  /** These two are of text alone. */
  long bases;

  long contigBases;

  void addSequence(long length) {
    bases += length;
    contigBases += length >= CONTIG_BASES ? length : 0;
  }
}
