package org.merq.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountTableTest {
  /** Budgets and forecasts vary, so that a table also grows by a few slots into its limit. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theSumsAreThoseOfAMapWhateverTheBudget(int width) {
    Random random = new Random(width);
    for (long bytes = 150_000; bytes < 800_000; bytes += 9_000) {
      Map<List<Long>, Long> expected = new HashMap<>();
      Map<List<Long>, Long> found = new HashMap<>();
      CountTable table =
          new CountTable(width, bytes, (words, from, to) -> sum(words, from, to, width, found));
      for (int input = 0; input < 2; input++) {
        long[] entries = entries(random, width, random.nextInt(12_000));
        sum(entries, 0, entries.length, width, expected);
        table.expect(random.nextInt(100));
        table.addWeighted(entries, 0, entries.length);
        table.drain();
      }
      assertThat(found.equals(expected)).as("%d bytes", bytes).isTrue();
    }
  }

  /** Keys repeat, have words of zero, and differ in one word only. */
  private static long[] entries(Random random, int width, int count) {
    long[] entries = new long[count * (width + 1)];
    for (int at = 0; at < entries.length; at += width + 1) {
      entries[at + random.nextInt(width)] = (long) random.nextInt(20_000 / width) << 40;
      entries[at + width] = random.nextLong(1, 1000);
    }
    return entries;
  }

  private static void sum(long[] words, int from, int to, int width, Map<List<Long>, Long> sums) {
    for (int at = from; at < to; at += width + 1) {
      List<Long> key = Arrays.stream(words, at, at + width).map(Long::reverse).boxed().toList();
      sums.merge(key, words[at + width], Long::sum);
    }
  }
}
