package org.merq.run;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads items in order, prepares them in parallel, and finishes them in the first order. The
 * finishing may have several lanes, each in order but side by side. No thread waits for a turn: a
 * step is run by whichever is free once it is due.
 */
public final class Pipeline<T> {
  /** With spare batches, a slow one holds nobody up. */
  private static final int BATCHES_PER_THREAD = 4;

  private final Supplier<@Nullable T> source;
  private final Supplier<Function<T, List<Runnable>>> workers;
  private final Deque<Function<T, List<Runnable>>> idle = new ArrayDeque<>();
  private final Map<Long, Prepared<T>> prepared = new HashMap<>();

  /** For each lane, the number of the item that is being finished, or is awaited. */
  private final long[] due;

  private final boolean[] busy;
  private final int maxItems;

  /** Items from the start of their reading to their last step. */
  private int items;

  private long taken;
  private boolean reading;
  private boolean ended;

  private record Prepared<T>(Function<T, List<Runnable>> worker, List<Runnable> steps) {}

  private Pipeline(
      int maxItems,
      int lanes,
      Supplier<@Nullable T> source,
      Supplier<Function<T, List<Runnable>>> workers) {
    this.maxItems = maxItems;
    this.source = source;
    this.workers = workers;
    due = new long[lanes];
    busy = new boolean[lanes];
  }

  /**
   * Runs until {@code source} gives null, with one item at a time for each thread.
   *
   * @param workers makes the parallel step, which returns the step to run in order
   */
  public static <T> void run(
      int threads, Supplier<@Nullable T> source, Supplier<Function<T, Runnable>> workers) {
    inLanes(threads, threads, 1, source, () -> workers.get().andThen(List::of));
  }

  /**
   * Runs until {@code source} gives null.
   *
   * @param maxItems the items that may be under way, and so the most workers that are made
   * @param workers makes the parallel step, which returns a step for each lane, and gets no other
   *     item until those have run
   */
  public static <T> void inLanes(
      int threads,
      int maxItems,
      int lanes,
      Supplier<@Nullable T> source,
      Supplier<Function<T, List<Runnable>>> workers) {
    Pipeline<T> pipeline = new Pipeline<>(maxItems, lanes, source, workers);
    Workers.onThreads(
        Math.min(threads, maxItems),
        thread -> {
          for (Runnable task = pipeline.next(); task != null; task = pipeline.next()) {
            task.run();
            Workers.checkCancelled();
          }
        });
  }

  /**
   * Maps items on several threads, and hands each with its result to the consumer, in order.
   *
   * @param batch the items that a thread takes at once
   * @param mappers makes functions, each of which is used by one thread at a time
   */
  public static <T, R> void map(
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
            List<R> results = taken.stream().map(mapper).toList();
            return List.of(() -> Streams.forEachPair(taken.stream(), results.stream(), consumer));
          };
        });
  }

  /** Each thread that finds work, or the end, wakes one more. */
  private synchronized @Nullable Runnable next() {
    Runnable task = choose();
    for (; task == null && !(ended && items == 0); task = choose()) {
      Workers.waitOn(this);
    }
    notify();
    return task;
  }

  private @Nullable Runnable choose() {
    for (int lane = 0; lane < due.length; lane++) {
      Prepared<T> item = busy[lane] ? null : prepared.get(due[lane]);
      if (item != null) {
        busy[lane] = true;
        int chosen = lane;
        return () -> {
          item.steps().get(chosen).run();
          pass(chosen, item);
        };
      }
    }
    if (ended || reading || items == maxItems) {
      return null;
    }
    // It stays set if the source fails, so that no other thread reads on and hides the cause.
    reading = true;
    items++;
    long number = taken++;
    Function<T, List<Runnable>> used = idle.poll();
    return () -> prepare(number, used);
  }

  private void prepare(long number, @Nullable Function<T, List<Runnable>> used) {
    T item = source.get();
    endReading(item == null);
    if (item != null) {
      Function<T, List<Runnable>> worker = used != null ? used : workers.get();
      deposit(number, new Prepared<>(worker, worker.apply(item)));
    }
  }

  private synchronized void endReading(boolean last) {
    reading = false;
    ended = last;
    items -= last ? 1 : 0;
    notify();
  }

  private synchronized void deposit(long number, Prepared<T> item) {
    prepared.put(number, item);
  }

  private synchronized void pass(int lane, Prepared<T> item) {
    long number = due[lane]++;
    busy[lane] = false;
    for (long other : due) {
      if (other <= number) {
        return;
      }
    }
    prepared.remove(number);
    idle.push(item.worker());
    items--;
  }
}
