package org.merq.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void runsEveryTaskOnceAndFinishesEveryWorker() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    AtomicInteger finished = new AtomicInteger();
    List<Workers.Worker> workers =
        Workers.forEach(
            4,
            runs.length(),
            () ->
                new Workers.Worker() {
                  @Override
                  public void run(int task) {
                    runs.incrementAndGet(task);
                  }

                  @Override
                  public void finish() {
                    finished.incrementAndGet();
                  }
                });
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    assertThat(workers).hasSize(4);
    assertThat(finished).hasValue(4);
  }

  @Test
  void theFirstFailureEndsTheOthersAndReachesTheCaller() {
    CountDownLatch started = new CountDownLatch(2);
    AtomicInteger cancelled = new AtomicInteger();
    Error cause = new OutOfMemoryError();
    assertThatThrownBy(
            () ->
                Workers.onThreads(
                    3,
                    thread -> {
                      if (thread == 1) {
                        Uninterruptibles.awaitUninterruptibly(started);
                        throw cause;
                      }
                      started.countDown();
                      try {
                        new CountDownLatch(1).await();
                      } catch (InterruptedException e) {
                        cancelled.incrementAndGet();
                        throw new IOException("only an effect", e);
                      }
                    }))
        .isSameAs(cause);
    assertThat(cancelled).hasValue(2);
  }

  @Test
  void aThreadThatNoInterruptReachesDoesNotHideAFailure() {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch pipe = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Workers.onThreads(
                    2,
                    thread -> {
                      if (thread == 1) {
                        Uninterruptibles.awaitUninterruptibly(started);
                        throw new IOException("disk fault");
                      }
                      started.countDown();
                      Uninterruptibles.awaitUninterruptibly(pipe);
                    }))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("disk fault");
    pipe.countDown();
  }

  @Test
  void interruptingTheCallerCancelsTheWorkAndStaysNoted() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                Workers.onThreads(
                    1,
                    thread -> {
                      caller.interrupt();
                      while (true) {
                        Workers.checkCancelled();
                        Thread.onSpinWait();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
