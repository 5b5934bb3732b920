package org.merq.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  @ParameterizedTest
  @CsvSource({"1,1", "4,2", "8,24"})
  void eachLaneRunsInOrderAndAWorkerHasOneItemAtATime(int threads, int maxItems) {
    List<List<Integer>> lanes = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    AtomicInteger workers = new AtomicInteger();

    Pipeline.<Integer>inLanes(
        threads,
        maxItems,
        lanes.size(),
        numbersBelow(500),
        () -> {
          workers.incrementAndGet();
          int[] held = new int[1];
          return item -> {
            LockSupport.parkNanos(item % 7 == 0 ? 200_000 : 0);
            held[0] = item;
            return lanes.stream().<Runnable>map(lane -> () -> lane.add(held[0])).toList();
          };
        });

    assertThat(lanes).containsOnly(IntStream.range(0, 500).boxed().toList());
    assertThat(workers.get()).isBetween(1, maxItems);
  }

  /** It would hang if the second thread waited for the first item's turn. */
  @Test
  @Timeout(60)
  void aThreadGoesOnWhileAnEarlierItemIsHeldUp() {
    CountDownLatch later = new CountDownLatch(4);
    List<Integer> finished = new ArrayList<>();

    Pipeline.<Integer>inLanes(
        2,
        5,
        1,
        numbersBelow(5),
        () ->
            item -> {
              if (item == 0) {
                Uninterruptibles.awaitUninterruptibly(later);
              }
              later.countDown();
              return List.of(() -> finished.add(item));
            });

    assertThat(finished).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void nothingIsFinishedAfterAFailure() {
    List<Integer> finished = new ArrayList<>();
    Function<Integer, Runnable> worker =
        item ->
            () -> {
              if (item == 3) {
                throw new MerqException("disk full");
              }
              finished.add(item);
            };

    assertThatThrownBy(() -> Pipeline.run(4, numbersBelow(100), () -> worker))
        .hasMessage("disk full");
    assertThat(finished).containsExactly(0, 1, 2);
  }

  private static Supplier<Integer> numbersBelow(int end) {
    Iterator<Integer> numbers = IntStream.range(0, end).iterator();
    return () -> numbers.hasNext() ? numbers.next() : null;
  }
}
