package org.merq.accuracy;

import org.merq.sort.LongSpill;

/**
 * A run of k-mers with one low read count, between k-mers with higher ones. At level zero it is a
 * base error or a coverage hole. Positions count stored letters; coordinates are for tracks.
 */
final class Dip {
  /** The depth on a side where the sequence ends or has a gap. */
  static final int NO_FLANK = Integer.MAX_VALUE;

  int sequence;

  /** The k-mers' read count; zero also if only read errors can have made it. */
  int level;

  int leftDepth;
  int rightDepth;

  /** The positions of the first and the last k-mer. */
  long first;

  long last;

  /** The k-mers at this level. Others may lie between them, which occur elsewhere by chance. */
  long kmers;

  /** The k-mers that no read holds. */
  long unsupported;

  /** The coordinates of all the bases of the k-mers. */
  long start;

  long end;

  /** The coordinates of the first k-mer's last letter: the first that can be wrong. */
  long entryStart;

  long entryEnd;

  /** The coordinates of the last k-mer's first letter: the last that can be wrong. */
  long exitStart;

  long exitEnd;

  /** The depth on the shallower side. */
  int depth() {
    return Math.min(leftDepth, rightDepth);
  }

  /** The depth on the deeper side, of those that have a flank. */
  int deeperFlank() {
    int deeper = Math.max(leftDepth, rightDepth);
    return deeper == NO_FLANK ? depth() : deeper;
  }

  long length() {
    return last - first + 1;
  }

  /**
   * The k-mers that it costs as an error. Repeats and homopolymers shorten an error's run, which is
   * made up for; at a sequence's end the k-mers are missing from the total too.
   */
  long cost(int k) {
    return leftDepth == NO_FLANK || rightDepth == NO_FLANK ? kmers : Math.max(k, kmers);
  }

  void append(Dip next) {
    rightDepth = next.rightDepth;
    last = next.last;
    kmers += next.kmers;
    unsupported += next.unsupported;
    end = next.end;
    exitStart = next.exitStart;
    exitEnd = next.exitEnd;
  }

  /** Stores a dip of level zero. */
  void write(LongSpill out) {
    out.add(sequence).add(((long) leftDepth << Integer.SIZE) | rightDepth);
    out.add(first).add(last).add(kmers).add(unsupported).add(start).add(end);
    out.add(entryStart).add(entryEnd).add(exitStart).add(exitEnd);
  }

  static Dip read(LongSpill.Reader in) {
    Dip dip = new Dip();
    dip.sequence = (int) in.next();
    long depths = in.next();
    dip.leftDepth = (int) (depths >>> Integer.SIZE);
    dip.rightDepth = (int) depths;
    dip.first = in.next();
    dip.last = in.next();
    dip.kmers = in.next();
    dip.unsupported = in.next();
    dip.start = in.next();
    dip.end = in.next();
    dip.entryStart = in.next();
    dip.entryEnd = in.next();
    dip.exitStart = in.next();
    dip.exitEnd = in.next();
    return dip;
  }
}
