package org.merq.accuracy;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.run.Workers;
import org.merq.sort.LongSpill;

/** Streams of records that may be too many to hold, and whose order must not depend on threads. */
final class InOrder {
  private static final int BATCH = 1 << 14;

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
   * @param mappers makes one function for each thread
   */
  static <T, R> void map(
      Iterator<T> items, int threads, Supplier<Function<T, R>> mappers, BiConsumer<T, R> consumer) {
    List<Function<T, R>> functions = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      functions.add(mappers.get());
    }
    for (Iterator<List<T>> batches = Iterators.partition(items, BATCH); batches.hasNext(); ) {
      List<T> batch = batches.next();
      AtomicReferenceArray<R> results = new AtomicReferenceArray<>(batch.size());
      Workers.onThreads(
          threads,
          thread -> {
            for (int i = thread; i < batch.size(); i += threads) {
              Workers.checkCancelled();
              results.set(i, functions.get(thread).apply(batch.get(i)));
            }
          });
      for (int i = 0; i < batch.size(); i++) {
        consumer.accept(batch.get(i), results.get(i));
      }
    }
  }
}
