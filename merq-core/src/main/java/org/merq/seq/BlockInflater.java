package org.merq.seq;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Inflates whole gzip members with libdeflate, or else the JDK. Both check the CRC. */
final class BlockInflater implements AutoCloseable {
  private final @Nullable LibdeflateDecompressor fast =
      Libdeflate.AVAILABLE ? new LibdeflateDecompressor() : null;

  /** Returns false unless the member is intact and holds exactly {@code size} bytes. */
  boolean inflate(byte[] packed, int from, int length, byte[] into, int at, int size) {
    try {
      if (fast != null) {
        fast.gzipDecompress(packed, from, length, into, at, size);
        return true;
      }
      try (InputStream in =
          new GZIPInputStream(new ByteArrayInputStream(packed, from, length), length)) {
        return in.readNBytes(into, at, size) == size && in.read() < 0;
      }
    } catch (IOException | LibdeflateException e) {
      return false;
    }
  }

  @Override
  public void close() {
    if (fast != null) {
      fast.close();
    }
  }
}
