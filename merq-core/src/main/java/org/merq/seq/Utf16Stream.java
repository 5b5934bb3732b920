package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** UTF-16 text as UTF-8 bytes. */
final class Utf16Stream extends BulkStream {
  private final Reader in;
  private final char[] chars = new char[1 << 13];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Utf16Stream(InputStream in, Charset charset) {
    this.in = new InputStreamReader(in, charset);
  }

  @Override
  int readSome(byte[] into, int from, int length) throws IOException {
    if (!encoded.hasRemaining()) {
      int count = in.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        chars[count++] = (char) in.read();
      }
      encoded = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(into, from, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
