package org.merq.accuracy.dips;

import org.merq.position.Interval;
import org.merq.sort.LongSpill;

/**
 * A run of k-mers with one low read count, between k-mers with higher ones. At level zero it is a
 * base error or a coverage hole. Positions count stored letters; coordinates are for tracks.
 */
public final class Dip {
  /** Wrong bases within this multiple of k are one error. */
  private static final int MAX_ERROR_LENGTH_IN_K = 3;

  /** The depth on a side where the sequence ends or has a gap. */
  public static final int NO_FLANK = Integer.MAX_VALUE;

  public int sequence;

  /** The k-mers' read count; zero also if only read errors can have made it. */
  public int level;

  public int leftDepth;
  public int rightDepth;

  /** Whether the k-mer beside it is rare, so that its count is of this locus alone. */
  public boolean rareLeft;

  public boolean rareRight;

  /** Whether a tract's length explains it, which is judged on its own. */
  public boolean inTract;

  /** The lowest read count among its k-mers. */
  public int support;

  /** The positions of the first and the last k-mer. */
  public long first;

  public long last;

  /** The k-mers at this level. Others may lie between them, which occur elsewhere by chance. */
  public long kmers;

  /** The k-mers that no read holds. */
  public long unsupported;

  /** The coordinates of all the bases of the k-mers. */
  public long start;

  public long end;

  /** The coordinates of the first k-mer's last letter: the first that can be wrong. */
  public long entryStart;

  public long entryEnd;

  /** The coordinates of the last k-mer's first letter: the last that can be wrong. */
  public long exitStart;

  public long exitEnd;

  /** The depth on the shallower side. */
  public int depth() {
    return Math.min(leftDepth, rightDepth);
  }

  /** The depth on the deeper side, of those that have a flank. */
  public int deeperFlank() {
    int deeper = Math.max(leftDepth, rightDepth);
    return deeper == NO_FLANK ? depth() : deeper;
  }

  /** All the bases of its k-mers. */
  public Interval place() {
    return new Interval(sequence, start, end);
  }

  public long length() {
    return last - first + 1;
  }

  public boolean hasBothFlanks() {
    return leftDepth != NO_FLANK && rightDepth != NO_FLANK;
  }

  /**
   * The k-mers that it costs as an error: k for one error, however many bases that spans. At a
   * sequence's end the k-mers are missing from the total too.
   */
  public long cost(int k) {
    return hasBothFlanks() && length() <= (long) MAX_ERROR_LENGTH_IN_K * k ? k : kmers;
  }

  public void append(Dip next) {
    rightDepth = next.rightDepth;
    rareRight = next.rareRight;
    inTract &= next.inTract;
    support = Math.min(support, next.support);
    last = next.last;
    kmers += next.kmers;
    unsupported += next.unsupported;
    end = next.end;
    exitStart = next.exitStart;
    exitEnd = next.exitEnd;
  }

  public void write(LongSpill out) {
    out.add(sequence).add(((long) leftDepth << Integer.SIZE) | rightDepth);
    out.add(((long) support << Integer.SIZE) | level);
    out.add((rareLeft ? 1 : 0) | (rareRight ? 2 : 0) | (inTract ? 4 : 0));
    out.add(first).add(last).add(kmers).add(unsupported).add(start).add(end);
    out.add(entryStart).add(entryEnd).add(exitStart).add(exitEnd);
  }

  public static Dip read(LongSpill.Reader in) {
    Dip dip = new Dip();
    dip.sequence = (int) in.next();
    long depths = in.next();
    dip.leftDepth = (int) (depths >>> Integer.SIZE);
    dip.rightDepth = (int) depths;
    long counts = in.next();
    dip.support = (int) (counts >>> Integer.SIZE);
    dip.level = (int) counts;
    long flags = in.next();
    dip.rareLeft = (flags & 1) != 0;
    dip.rareRight = (flags & 2) != 0;
    dip.inTract = (flags & 4) != 0;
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
