package org.merq.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Opens text, which is UTF-8 unless a byte-order mark says UTF-16. {@link BufferedReader#readLine}
 * then takes LF, CRLF and CR alike.
 */
public final class TextInput {
  /** Read as UTF-8, every other letter of UTF-16 is a zero. Three pairs rule out binary headers. */
  private static final Pattern UNMARKED_UTF_16 = Pattern.compile("\0?([^\0]\0){3}");

  private static final int START_CHARS = 7;

  private TextInput() {}

  public static BufferedReader open(Path file) throws IOException {
    return open(Files.newInputStream(file));
  }

  /** Closing the reader closes the stream. */
  public static BufferedReader open(InputStream in) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    String charset = Objects.requireNonNullElse(bytes.getBOMCharsetName(), "UTF-8");
    BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset), 1 << 16);
    char[] start = new char[START_CHARS];
    text.mark(START_CHARS);
    if (UNMARKED_UTF_16.matcher(new String(start, 0, IOUtils.read(text, start))).lookingAt()) {
      text.close();
      throw new IOException("it is UTF-16 without a byte-order mark; save it as UTF-8");
    }
    text.reset();
    return text;
  }
}
