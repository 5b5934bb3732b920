package org.merq.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Opens text, which is UTF-8 unless a byte-order mark says UTF-16. {@link BufferedReader#readLine}
 * then takes LF, CRLF and CR alike.
 */
public final class TextInput {
  private TextInput() {}

  public static BufferedReader open(Path file) throws IOException {
    return open(Files.newInputStream(file));
  }

  /** Closing the reader closes the stream. */
  public static BufferedReader open(InputStream in) throws IOException {
    BOMInputStream text =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return new BufferedReader(
        new InputStreamReader(text, Objects.requireNonNullElse(text.getBOMCharsetName(), "UTF-8")),
        1 << 16);
  }
}
