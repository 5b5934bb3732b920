package org.merq.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void keepsTheHighestAndOfEqualOnesTheEarliest() {
    Ranking<String> ranking = new Ranking<>(3);
    for (String word : List.of("a", "bb", "cc", "dddd", "ee", "f")) {
      ranking.offer(word.length(), () -> word);
    }
    assertThat(ranking.best()).containsExactly("dddd", "bb", "cc");
    assertThat(ranking.offered()).isEqualTo(6);
  }
}
