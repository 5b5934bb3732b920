package org.merq.run;

import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work that runs on a thread of its own while a command does something else. */
public final class Background {
  private Background() {}

  /**
   * Starts loading what a later step needs. Its failure is dropped: that step meets a real fault
   * again and reports it, and at the end of a run the files that it loads are being removed.
   */
  public static void warmUp(Runnable loading) {
    Workers.daemon(new FutureTask<>(loading, true)).start();
  }

  /** Starts the work. The supplier waits for its result, or throws what it threw. */
  public static <T> Supplier<T> compute(Supplier<T> work) {
    FutureTask<T> result = new FutureTask<>(work::get);
    Workers.daemon(result).start();
    return () -> Workers.resultOf(result);
  }
}
