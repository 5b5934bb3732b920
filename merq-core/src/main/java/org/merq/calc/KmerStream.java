package org.merq.calc;

import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;

/** Sorted k-mers with positive counts, a partition and a block at a time, for one thread. */
abstract class KmerStream {
  final long[] heads;
  final long[] tails;
  final long[] counts;

  KmerStream(long[] heads, long[] tails, long[] counts) {
    this.heads = heads;
    this.tails = tails;
    this.counts = counts;
  }

  /** A stream that works on the arrays of its source. */
  KmerStream(KmerStream source) {
    this(source.heads, source.tails, source.counts);
  }

  /** The k-mers of a database that lie in a part. */
  static KmerStream of(KmerDatabase database, KmerRange part) {
    KmerCursor cursor = database.cursor();
    return new KmerStream(cursor.heads(), cursor.tails(), cursor.counts()) {
      private boolean inside;

      @Override
      void open(int partition) {
        inside = part.contains(partition);
        cursor.open(partition);
      }

      @Override
      int next() {
        return inside ? cursor.nextBlock() : 0;
      }
    };
  }

  abstract void open(int partition);

  /** Fills the arrays and returns the number of k-mers. Call it until the first 0, and no more. */
  abstract int next();

  /**
   * Closes up the first {@code size} k-mers over those with count 0, and returns how many stay. The
   * k-mer in the last place, against which a cursor checks its next block, stays as it is.
   */
  final int dropZeros(int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      long count = counts[i];
      heads[kept] = heads[i];
      tails[kept] = tails[i];
      counts[kept] = count;
      kept += (int) (-count >>> 63);
    }
    return kept;
  }
}
