package org.merq.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Runs work on several threads. The first failure interrupts the other threads and, once all have
 * ended, is thrown to the caller.
 */
public final class Workers {
  /** No interrupt reaches a thread that waits on a pipe, so a failed run waits only this long. */
  private static final Duration GRACE = Duration.ofSeconds(3);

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
    int size = Math.max(1, threads);
    ExecutorService crew = Executors.newFixedThreadPool(size, Workers::daemon);
    // With its room set aside, the queue takes a failure even when the heap is full.
    CompletionService<Integer> ended =
        new ExecutorCompletionService<>(crew, new ArrayBlockingQueue<>(size));
    try {
      for (int thread = 0; thread < threads; thread++) {
        int number = thread;
        Future<Integer> unused =
            ended.submit(
                () -> {
                  body.run(number);
                  return number;
                });
      }
      crew.shutdown();
      for (int left = threads; left > 0; left--) {
        resultOf(ended.take());
      }
    } catch (InterruptedException e) {
      throw cancelled();
    } finally {
      crew.shutdownNow();
      boolean unused = Uninterruptibles.awaitTerminationUninterruptibly(crew, GRACE);
    }
  }

  /** Long tasks call this now and then, so that another thread's failure ends them promptly. */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** As {@link Object#wait}, with an interrupt as a cancellation. */
  @SuppressWarnings("WaitNotInLoop") // The caller has the loop.
  public static void waitOn(Object monitor) {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  /** Waits for some work, and throws what it threw. */
  public static <T> T resultOf(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw cause instanceof IOException io
          ? new UncheckedIOException(io)
          : new IllegalStateException(cause);
    }
  }

  /** A thread that does not keep the program from ending. */
  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "merq-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** The interrupt stays noted. */
  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }
}
