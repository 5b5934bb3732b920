package org.merq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextOutputTest {
  @Test
  void numbersAndTextSurviveTheBuffersEdges() {
    Random random = new Random(1);
    StringBuilder expected = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TextOutput out = new TextOutput(bytes, "test")) {
      for (int i = 0; i < 30_000; i++) {
        long value = i == 0 ? Long.MAX_VALUE : random.nextLong() >> random.nextInt(64);
        String text = "é".repeat(i == 1 ? 100_000 : i % 3);
        out.number(value).tab().text(text).newline();
        expected.append(value).append('\t').append(text).append('\n');
      }
    }
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void aFailureOfTheLastWriteIsNotLost() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    TextOutput out = new TextOutput(closed, "qv.tsv").text("buffered");
    assertThatThrownBy(out::close).hasMessageStartingWith("cannot write qv.tsv");
  }
}
