package org.merq.run;

import com.google.common.base.Throwables;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work that runs on a thread of its own while a command does something else. */
public final class Background {
  private Background() {}

  /**
   * Starts loading what a later step needs. Its failure is dropped: that step meets a real fault
   * again and reports it, and at the end of a run the files that it loads are being removed.
   */
  public static void warmUp(Runnable loading) {
    CompletableFuture<Void> unused = CompletableFuture.runAsync(loading, Background::start);
  }

  /** Starts the work. The supplier waits for its result, or throws what it threw. */
  public static <T> Supplier<T> compute(Supplier<T> work) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work, Background::start);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw e;
      }
    };
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "merq-background");
    thread.setDaemon(true);
    thread.start();
  }
}
