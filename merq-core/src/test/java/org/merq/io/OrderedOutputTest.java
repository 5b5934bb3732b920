package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.Workers;

class OrderedOutputTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 100, 1 << 20})
  void tasksComeOutInOrderWhateverTheBudget(int budget) {
    Random random = new Random(budget);
    byte[] expected = new byte[50_000];
    random.nextBytes(expected);
    int[] cuts =
        IntStream.concat(random.ints(1500, 0, expected.length), IntStream.of(0, expected.length))
            .sorted()
            .toArray();
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    OrderedOutput ordered = new OrderedOutput(joined, "out", budget);
    Workers.Worker writer =
        task -> {
          OrderedOutput.Lane out = begin(ordered, task);
          for (int at = cuts[task]; at < cuts[task + 1]; at += 16) {
            out.write(expected, at, Math.min(16, cuts[task + 1] - at));
          }
          out.end();
        };
    Workers.forEach(5, cuts.length - 1, () -> writer);
    assertThat(joined.toByteArray()).isEqualTo(expected);
  }

  @Test
  void nothingFollowsAFailedWriteAndNobodyWaits() {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    OutputStream failsOnZero =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (value == 0) {
              throw new IOException("full");
            }
            written.write(value);
          }
        };
    OrderedOutput ordered = new OrderedOutput(failsOnZero, "out", 1);
    OrderedOutput.Lane first = begin(ordered, 0);
    OrderedOutput.Lane second = begin(ordered, 1);
    second.write(1);
    second.end();

    assertThatThrownBy(() -> first.write(0)).hasMessage("cannot write out: full");
    assertThatThrownBy(() -> begin(ordered, 2).write(2)).hasMessage("cannot write out: full");
    assertThatThrownBy(first::end).hasMessage("cannot write out: full");
    assertThat(written.toByteArray()).isEmpty();
  }

  private static OrderedOutput.Lane begin(OrderedOutput ordered, int task) {
    OrderedOutput.Lane lane = ordered.lane();
    lane.begin(task);
    return lane;
  }
}
