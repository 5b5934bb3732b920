package org.merq.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells UTF-16 from UTF-8 in text that starts with an ASCII character or a byte-order mark. */
public final class TextEncoding {
  /** How many bytes {@link #of} looks at. */
  public static final int HEAD_BYTES = 4;

  private TextEncoding() {}

  /** The encoding; a byte-order mark decodes as U+FEFF in it. */
  public static Charset of(byte[] head) {
    if (isUtf16(head, 1)) {
      return UTF_16LE;
    }
    return isUtf16(head, 0) ? UTF_16BE : UTF_8;
  }

  private static boolean isUtf16(byte[] head, int high) {
    int low = 1 - high;
    if (head.length >= 2 && head[high] == (byte) 0xfe && head[low] == (byte) 0xff) {
      return true;
    }
    return head.length >= HEAD_BYTES
        && head[high] == 0
        && head[2 + high] == 0
        && head[low] >= '\t'
        && head[2 + low] >= '\t';
  }
}
