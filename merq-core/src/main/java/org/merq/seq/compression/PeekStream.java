package org.merq.seq.compression;

import java.io.IOException;
import java.io.InputStream;
import org.merq.run.Io;

/** A stream whose first bytes can be looked at before they are read. */
public final class PeekStream extends BulkStream {
  /** Enough for the first six fields of SAM without a header. */
  public static final int HEAD_BYTES = 4096;

  private final InputStream in;
  private final byte[] head;
  private int served;

  private PeekStream(InputStream in, byte[] head) {
    this.in = in;
    this.head = head;
  }

  /** Takes over a stream, and closes it if its first bytes cannot be read. */
  public static PeekStream of(InputStream in) throws IOException {
    try {
      return new PeekStream(in, in.readNBytes(HEAD_BYTES));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The first bytes; fewer than {@link #HEAD_BYTES} only if the stream has no more. */
  public byte[] head() {
    return head;
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    if (served == head.length) {
      return in.read(into, from, length);
    }
    int count = Math.min(length, head.length - served);
    System.arraycopy(head, served, into, from, count);
    served += count;
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    return served == head.length
        ? in.skip(count)
        : super.skip(Math.min(count, head.length - served));
  }

  @Override
  public boolean canReserve() throws IOException {
    return served == head.length && in instanceof BulkStream bulk && bulk.canReserve();
  }

  @Override
  public Io.Action reserve(ChunkBuffer chunk) throws IOException {
    return ((BulkStream) in).reserve(chunk);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
