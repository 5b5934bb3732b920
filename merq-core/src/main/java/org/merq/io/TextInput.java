package org.merq.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a byte-order
 * mark. {@link BufferedReader#readLine} then takes LF, CRLF and CR alike.
 */
public final class TextInput {
  private static final int ORDER_MARK = 0xfeff;

  private TextInput() {}

  public static BufferedReader open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return open(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Closing the reader closes the stream. */
  public static BufferedReader open(InputStream in) throws IOException {
    byte[] head = in.readNBytes(TextEncoding.HEAD_BYTES);
    PushbackInputStream whole = new PushbackInputStream(in, TextEncoding.HEAD_BYTES);
    whole.unread(head);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(whole, TextEncoding.of(head)), 1 << 16);
    reader.mark(1);
    if (reader.read() != ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }
}
