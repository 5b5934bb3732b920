package org.merq.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.run.Io;

/** Buffered UTF-8 text with allocation-free numbers, for outputs of millions of lines. */
public final class TextOutput extends BufferedOutput {
  private static final int MAX_NUMBER_CHARS = 20;

  /** Wraps a stream; {@code name} stands for it in errors. */
  public TextOutput(OutputStream out, String name) {
    super(out, name);
  }

  public static TextOutput create(Path file) {
    return Io.get(
        "write", file, () -> new TextOutput(Files.newOutputStream(file), file.toString()));
  }

  public TextOutput text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  public TextOutput bytes(byte[] bytes) {
    return bytes(bytes, 0, bytes.length);
  }

  public TextOutput bytes(byte[] bytes, int from, int length) {
    int done = 0;
    while (done < length) {
      reserve(1);
      int step = Math.min(length - done, buffer.length - size);
      System.arraycopy(bytes, from + done, buffer, size, step);
      size += step;
      done += step;
    }
    return this;
  }

  public TextOutput ascii(char letter) {
    reserve(1);
    buffer[size++] = (byte) letter;
    return this;
  }

  public TextOutput tab() {
    return ascii('\t');
  }

  public TextOutput newline() {
    return ascii('\n');
  }

  public TextOutput number(long value) {
    if (value < 0) {
      return text(Long.toString(value));
    }
    reserve(MAX_NUMBER_CHARS);
    int digits = 1;
    for (long limit = 10; digits < 19 && value >= limit; limit *= 10) {
      digits++;
    }
    long rest = value;
    for (int at = size + digits - 1; at >= size; at--) {
      long tens = rest / 10;
      buffer[at] = (byte) ('0' + rest - tens * 10);
      rest = tens;
    }
    size += digits;
    return this;
  }
}
