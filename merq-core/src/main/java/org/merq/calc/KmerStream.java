package org.merq.calc;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.db.PartitionSink;

/**
 * Sorted k-mers with positive counts, a partition and a block at a time, for one thread. A stream
 * that is made from another works on the same arrays.
 *
 * @param wide whether the tails are in use
 * @param opener moves to a partition
 * @param blocks fills the arrays and gives the number of k-mers; call it until the first 0, and no
 *     more
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KmerStream(
    long[] heads,
    long[] tails,
    long[] counts,
    boolean wide,
    IntConsumer opener,
    IntSupplier blocks) {

  /** The k-mers of a database that lie in a part. */
  static KmerStream of(KmerDatabase database, KmerRange part) {
    KmerCursor cursor = database.cursor();
    IntSupplier blocks = () -> part.contains(cursor.partition()) ? cursor.nextBlock() : 0;
    return new KmerStream(
        cursor.heads(),
        cursor.tails(),
        cursor.counts(),
        database.spec().wide(),
        cursor::open,
        blocks);
  }

  /** With a new count for each k-mer; 0 drops it. */
  KmerStream changed(LongUnaryOperator rule) {
    return rewritten(
        size -> {
          for (int i = 0; i < size; i++) {
            counts[i] = rule.applyAsLong(counts[i]);
          }
        });
  }

  /** With a count from each k-mer's two counts; 0 stands for absent on both sides of the rule. */
  KmerStream merged(KmerStream other, LongBinaryOperator rule) {
    CountPairs both = new CountPairs(this, other);
    long[] left = both.leftCounts();
    long[] right = both.rightCounts();
    return new KmerStream(both.heads, both.tails, left, wide, both::open, both::next)
        .rewritten(
            size -> {
              for (int i = 0; i < size; i++) {
                left[i] = rule.applyAsLong(left[i], right[i]);
              }
            });
  }

  /** Unchanged, with a copy going to a sink. */
  KmerStream copiedTo(PartitionSink sink) {
    IntSupplier copying =
        () -> {
          int size = blocks.getAsInt();
          if (size > 0) {
            sink.addBlock(heads, tails, counts, size);
          } else {
            sink.end();
          }
          return size;
        };
    return new KmerStream(heads, tails, counts, wide, opener.andThen(sink::begin), copying);
  }

  /** {@code recount} sets the counts of a block of the size that it is given. */
  private KmerStream rewritten(IntConsumer recount) {
    IntSupplier remaining =
        () -> {
          for (int size = blocks.getAsInt(); size > 0; size = blocks.getAsInt()) {
            recount.accept(size);
            int kept = dropZeros(size);
            if (kept > 0) {
              return kept;
            }
          }
          return 0;
        };
    return new KmerStream(heads, tails, counts, wide, opener, remaining);
  }

  /**
   * Closes up the first {@code size} k-mers over those with count 0, and returns how many stay. The
   * k-mer in the last place, against which a cursor checks its next block, stays as it is.
   */
  private int dropZeros(int size) {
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
