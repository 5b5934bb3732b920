package org.merq.seq.compression;

import java.io.IOException;
import java.io.InputStream;
import org.merq.run.Io;

/** A stream whose single-byte read goes through its bulk read. */
public abstract class BulkStream extends InputStream {

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public final int read(byte[] into, int from, int length) throws IOException {
    return length == 0 ? 0 : readSome(into, from, length);
  }

  /** Reads at least one byte, or returns -1 at the end. */
  protected abstract int readSome(byte[] into, int from, int length) throws IOException;

  /** Whether {@link #reserve} can be called now. */
  public boolean canReserve() throws IOException {
    return false;
  }

  /**
   * Passes over at most a chunk. The result, which any thread may run, fills in its bytes and
   * length.
   */
  public Io.Action reserve(ChunkBuffer chunk) throws IOException {
    throw new IllegalStateException("this stream can only be read in order");
  }
}
