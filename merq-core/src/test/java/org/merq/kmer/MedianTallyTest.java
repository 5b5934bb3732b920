package org.merq.kmer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MedianTallyTest {
  @Test
  void equalsTheMiddleOfTheSortedValuesEachTimeItIsUsed() {
    Random random = new Random(1);
    MedianTally tally = new MedianTally();
    for (int round = 0; round < 300; round++) {
      List<Long> values = new ArrayList<>();
      for (int left = random.nextInt(9); left > 0; left--) {
        long value = random.nextLong(1L << random.nextInt(36));
        int weight = random.nextInt(1, 4);
        tally.add(value, weight);
        values.addAll(Collections.nCopies(weight, value));
      }
      Collections.sort(values);

      assertThat(tally.take())
          .isEqualTo(values.isEmpty() ? -1 : values.get((values.size() - 1) / 2));
    }
  }
}
