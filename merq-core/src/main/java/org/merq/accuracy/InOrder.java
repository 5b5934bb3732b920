package org.merq.accuracy;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.run.Pipeline;
import org.merq.sort.LongSpill;

/** Streams of records that may be too many to hold, and whose order must not depend on threads. */
final class InOrder {
  /** With spare batches, a slow one holds nobody up. */
  private static final int BATCHES_PER_THREAD = 4;

  private InOrder() {}

  /** The records of a spill, any number of times. */
  static <T> Iterable<T> records(LongSpill spill, Function<LongSpill.Reader, T> read) {
    return () -> {
      LongSpill.Reader in = spill.reader();
      return new AbstractIterator<T>() {
        @Override
        protected @Nullable T computeNext() {
          return in.hasNext() ? read.apply(in) : endOfData();
        }
      };
    };
  }

  /**
   * Maps items on several threads, and hands each with its result to the consumer, in order.
   *
   * @param batch the items that a thread takes at once
   * @param mappers makes functions, each of which is used by one thread at a time
   */
  static <T, R> void map(
      Iterator<T> items,
      int batch,
      int threads,
      Supplier<Function<T, R>> mappers,
      BiConsumer<T, R> consumer) {
    Iterator<List<T>> batches = Iterators.partition(items, batch);
    Pipeline.<List<T>>inLanes(
        threads,
        BATCHES_PER_THREAD * threads,
        1,
        () -> batches.hasNext() ? batches.next() : null,
        () -> {
          Function<T, R> mapper = mappers.get();
          return taken -> {
            List<R> results = new ArrayList<>(Lists.transform(taken, mapper::apply));
            return List.of(
                () -> {
                  for (int i = 0; i < taken.size(); i++) {
                    consumer.accept(taken.get(i), results.get(i));
                  }
                });
          };
        });
  }
}
