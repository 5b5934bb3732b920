package org.merq.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on several threads. The first failure interrupts the other threads and, once all have
 * ended, is thrown to the caller.
 */
public final class Workers {
  /** No interrupt reaches a thread that waits on a pipe, so a failed run waits only this long. */
  private static final long GRACE_NANOS = 3_000_000_000L;

  private static final long POLL_MILLIS = 100;

  private Workers() {}

  /** One thread's share of numbered tasks, with that thread's buffers. */
  public interface Worker {
    void run(int task) throws IOException;

    /** Called on the worker's thread after its last task, unless the run has failed. */
    default void finish() throws IOException {}
  }

  /**
   * Runs tasks {@code 0..tasks-1}, started in that order, and returns the workers that ran them.
   */
  public static <W extends Worker> List<W> forEach(int threads, int tasks, Supplier<W> factory) {
    AtomicInteger next = new AtomicInteger();
    List<W> workers = Collections.synchronizedList(new ArrayList<>());
    onThreads(
        Math.min(threads, tasks),
        thread -> {
          W worker = factory.get();
          workers.add(worker);
          for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
            checkCancelled();
            worker.run(task);
          }
          worker.finish();
        });
    return workers;
  }

  /** Runs {@code body} once on each of {@code threads} threads, passing the thread's number. */
  public static void onThreads(int threads, Worker body) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread[] crew = new Thread[threads];
    for (int i = 0; i < threads; i++) {
      int number = i;
      Runnable guarded =
          () -> {
            try {
              if (failure.get() == null) {
                body.run(number);
              }
            } catch (Throwable e) {
              abort(crew, failure, e);
            }
          };
      crew[i] = new Thread(guarded, "merq-" + i);
      crew[i].setDaemon(true);
    }
    try {
      for (Thread thread : crew) {
        thread.start();
      }
    } catch (OutOfMemoryError e) {
      abort(crew, failure, e);
    }
    await(crew, failure);
    rethrow(failure.get());
  }

  /** Long tasks call this now and then, so that another thread's failure ends them promptly. */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private static void await(Thread[] crew, AtomicReference<@Nullable Throwable> failure) {
    boolean interrupted = false;
    long lastHealthy = System.nanoTime();
    for (Thread thread : crew) {
      while (thread.isAlive()) {
        if (failure.get() == null) {
          lastHealthy = System.nanoTime();
        } else if (System.nanoTime() - lastHealthy > GRACE_NANOS) {
          break;
        }
        try {
          thread.join(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
          abort(crew, failure, new CancellationException());
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void abort(
      Thread[] crew, AtomicReference<@Nullable Throwable> failure, Throwable cause) {
    if (failure.compareAndSet(null, cause)) {
      for (Thread thread : crew) {
        thread.interrupt();
      }
    }
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    } else if (failure instanceof IOException e) {
      throw new UncheckedIOException(e);
    } else if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
