package org.merq.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BackgroundTest {
  @Test
  void aWarmUpThatFailsReachesNoHandler() throws Exception {
    List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    Background.warmUp(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((from, e) -> uncaught.add(e));
          thread.complete(Thread.currentThread());
          throw new InternalError("the font's file is gone");
        });
    thread.get().join();
    assertThat(uncaught).isEmpty();
  }

  @Test
  void aComputationThrowsToWhoeverAsksForItsResult() {
    Supplier<String> result =
        Background.compute(
            () -> {
              throw new OutOfMemoryError("full");
            });
    assertThatThrownBy(result::get).isInstanceOf(OutOfMemoryError.class).hasMessage("full");
  }
}
