package org.merq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyEncodingAndLineEndGivesTheSameLines(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      Path file =
          Files.writeString(
              folder.resolve("text"), mark + "1\t2\r\ngröße\r3\n4", Charset.forName(charset));
      try (BufferedReader reader = TextInput.open(file)) {
        assertThat(reader.lines()).containsExactly("1\t2", "größe", "3", "4");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1 2"})
  void textShorterThanAMarkIsKept(String text) throws IOException {
    try (BufferedReader reader = TextInput.open(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      assertThat(String.join("", reader.lines().toList())).isEqualTo(text);
    }
  }
}
