package org.merq.db.foreign;

import org.merq.kmer.Kmers;

/** Checks that stored k-mers rise. These formats have no checksums, so it is what shows damage. */
final class KmerOrder {
  private final BinaryFile file;
  private int unchecked;
  private boolean started;
  private long lastHead;
  private long lastTail;

  /** The first {@code unchecked} k-mers may be anywhere in the order. */
  KmerOrder(BinaryFile file, int unchecked) {
    this.unchecked = unchecked;
    this.file = file;
  }

  void next(long head, long tail) {
    if (unchecked > 0) {
      unchecked--;
      return;
    }
    file.require(
        !started || Kmers.compare(lastHead, lastTail, head, tail) < 0,
        "its k-mers are out of order");
    started = true;
    lastHead = head;
    lastTail = tail;
  }

  /** Starts another sorted run. */
  void restart() {
    started = false;
  }
}
