package org.merq.smudge;

import org.merq.db.KmerCursor;

/** Steps through the k-mers of a partition whose counts lie in a range. */
final class SolidKmers {
  private final KmerCursor cursor;
  private final int[] kept = new int[KmerCursor.BLOCK_KMERS];
  private final int minCount;
  private final int maxCount;
  private int at;
  private int size;

  SolidKmers(KmerCursor cursor, int minCount, int maxCount) {
    this.cursor = cursor;
    this.minCount = minCount;
    this.maxCount = maxCount;
  }

  void open(int partition) {
    cursor.open(partition);
    nextBlock();
  }

  boolean isValid() {
    return at < size;
  }

  void advance() {
    if (++at == size) {
      nextBlock();
    }
  }

  long head() {
    return cursor.heads()[kept[at]];
  }

  long tail() {
    return cursor.tails()[kept[at]];
  }

  int count() {
    return (int) cursor.counts()[kept[at]];
  }

  private void nextBlock() {
    long[] counts = cursor.counts();
    int found = 0;
    for (int read = 1; found == 0 && read > 0; ) {
      read = cursor.nextBlock();
      for (int i = 0; i < read; i++) {
        kept[found] = i;
        found += (int) (~((counts[i] - minCount) | (maxCount - counts[i])) >>> 63);
      }
    }
    at = 0;
    size = found;
  }
}
