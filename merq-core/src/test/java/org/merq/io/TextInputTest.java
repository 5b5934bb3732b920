package org.merq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aMarkedEncodingAndAnyLineEndGiveTheSameLines(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("text"), "\ufeff1\t2\r\ngröße\r3\n4", Charset.forName(charset));
    try (BufferedReader reader = TextInput.open(file)) {
      assertThat(reader.lines()).containsExactly("1\t2", "größe", "3", "4");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkIsRefused(String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "é\t2\n", Charset.forName(charset));
    assertThatThrownBy(() -> TextInput.open(file))
        .hasMessage("it is UTF-16 without a byte-order mark; save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1 2", "größe, in UTF-8"})
  void textWithoutAMarkIsKept(String text) throws IOException {
    try (BufferedReader reader = TextInput.open(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      assertThat(String.join("", reader.lines().toList())).isEqualTo(text);
    }
  }
}
