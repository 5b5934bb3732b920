package org.merq.seq.compression;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Decompresses zstd through direct buffers, for the reason that {@link BgzfBlocks} gives. */
final class ZstdStream extends BulkStream {
  private final InputStream in;
  private final ZstdDecompressCtx context = new ZstdDecompressCtx();
  private final byte[] transfer = new byte[1 << 16];
  private final ByteBuffer packed = ByteBuffer.allocateDirect(transfer.length).limit(0);
  private final ByteBuffer content = ByteBuffer.allocateDirect(1 << 17).limit(0);
  private boolean betweenFrames;

  ZstdStream(InputStream in) {
    this.in = in;
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    while (!content.hasRemaining()) {
      // After filling the buffer, the decoder may hold more output that needs no input.
      boolean drained = betweenFrames || content.limit() < content.capacity();
      if (drained && !packed.hasRemaining() && !refill()) {
        return -1;
      }
      try {
        betweenFrames = context.decompressDirectByteBufferStream(content.clear(), packed);
      } catch (ZstdException e) {
        throw new IOException(e.getMessage(), e);
      }
      content.flip();
    }
    int count = Math.min(length, content.remaining());
    content.get(into, from, count);
    return count;
  }

  private boolean refill() throws IOException {
    int count = in.read(transfer);
    if (count >= 0) {
      packed.clear().put(transfer, 0, count).flip();
    } else if (!betweenFrames) {
      throw new EOFException();
    }
    return count >= 0;
  }

  @Override
  public void close() throws IOException {
    context.close();
    in.close();
  }
}
