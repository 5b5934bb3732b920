package org.merq.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads items in order, works on them in parallel, and finishes them in the first order. */
public final class Pipeline<T> {
  private final Supplier<@Nullable T> source;
  private CountDownLatch latest = new CountDownLatch(0);
  private boolean ended;

  private record Turn<T>(T item, CountDownLatch before, CountDownLatch done) {}

  private Pipeline(Supplier<@Nullable T> source) {
    this.source = source;
  }

  /**
   * Runs until {@code source} gives null.
   *
   * @param workers makes each thread's parallel step, which returns the step to run in order
   */
  public static <T> void run(
      int threads, Supplier<@Nullable T> source, Supplier<Function<T, Runnable>> workers) {
    Pipeline<T> pipeline = new Pipeline<>(source);
    Workers.onThreads(threads, thread -> pipeline.work(workers.get()));
  }

  private void work(Function<T, Runnable> step) {
    for (Turn<T> turn = take(); turn != null; turn = take()) {
      Runnable finish = step.apply(turn.item());
      try {
        turn.before().await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      finish.run();
      turn.done().countDown();
    }
  }

  private synchronized @Nullable Turn<T> take() {
    if (ended) {
      return null;
    }
    // It stays set if the source fails, so that no other thread reads on and hides the cause.
    ended = true;
    T item = source.get();
    if (item == null) {
      return null;
    }
    ended = false;
    Turn<T> turn = new Turn<>(item, latest, new CountDownLatch(1));
    latest = turn.done();
    return turn;
  }
}
