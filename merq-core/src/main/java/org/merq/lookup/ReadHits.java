package org.merq.lookup;

import org.merq.seq.ReadBatch;

/** The hits of a batch's reads in each of up to two databases. Mates share theirs. */
public final class ReadHits {
  private final ReadBatch reads;
  private final long[][] hits;

  ReadHits(ReadBatch reads) {
    this.reads = reads;
    hits = new long[2][reads.size()];
  }

  public ReadBatch reads() {
    return reads;
  }

  /** The hits of a read and its mate in database 0 or 1. */
  public long of(int read, int database) {
    return hits[database][firstMate(read)];
  }

  void add(int read, long inFirst, long inSecond) {
    hits[0][firstMate(read)] += inFirst;
    hits[1][firstMate(read)] += inSecond;
  }

  private int firstMate(int read) {
    return reads.isSecondMate(read) ? read - 1 : read;
  }
}
