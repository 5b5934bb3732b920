package org.merq.seq;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Deflates whole blocks at the quickest level, with libdeflate or else the JDK. */
final class BlockDeflater implements AutoCloseable {
  private final @Nullable LibdeflateCompressor fast;

  BlockDeflater(boolean useLibdeflate) {
    fast = useLibdeflate ? new LibdeflateCompressor(Deflater.BEST_SPEED) : null;
  }

  /** Returns where the output ends; there must be room for it. */
  int deflate(byte[] content, int from, int length, byte[] into, int at) {
    if (fast != null) {
      return at + fast.deflateCompress(content, from, length, into, at, into.length - at);
    }
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    deflater.setInput(content, from, length);
    deflater.finish();
    int end = at + deflater.deflate(into, at, into.length - at);
    deflater.end();
    return end;
  }

  @Override
  public void close() {
    if (fast != null) {
      fast.close();
    }
  }
}
