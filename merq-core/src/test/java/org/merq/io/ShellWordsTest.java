package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void splittingUndoesJoining() {
    List<String> words =
        List.of("merq", "", "a b", "it's", "''", "$1\\", "\\'", "two\nlines", "é".repeat(50_000));
    assertThat(ShellWords.split(ShellWords.join(words))).isEqualTo(words);
  }
}
