package org.merq.seq.compression;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The BGZF blocks of one chunk, inflated with libdeflate or else the JDK. Both check each CRC.
 *
 * <p>The buffers are direct because native code that pins heap arrays holds off the collector, and
 * on Java 17 a large allocation then fails although there is garbage to free.
 */
final class BgzfBlocks {
  /** False on an unusual processor, or where the temporary folder may not hold programs. */
  static final boolean HAS_LIBDEFLATE = loadLibdeflate();

  private final @Nullable LibdeflateDecompressor fast;
  private final ByteBuffer packed = ByteBuffer.allocateDirect(2 * Bgzf.MAX_BLOCK_BYTES);
  private final ByteBuffer content = ByteBuffer.allocateDirect(Bgzf.MAX_BLOCK_BYTES);
  private final int[] packedEnds = new int[64];
  private final int[] contentSizes = new int[packedEnds.length];
  private int count;
  private int length;

  BgzfBlocks(boolean useLibdeflate) {
    fast = useLibdeflate ? new LibdeflateDecompressor() : null;
  }

  void clear() {
    packed.clear();
    count = 0;
    length = 0;
  }

  /** Adds a block, unless there is no room for it; there always is for the first. */
  boolean add(byte[] bytes, int from, int size, int contentSize) {
    if (count == packedEnds.length
        || size > packed.remaining()
        || length + contentSize > ChunkBuffer.CAPACITY) {
      return false;
    }
    packed.put(bytes, from, size);
    packedEnds[count] = packed.position();
    contentSizes[count++] = contentSize;
    length += contentSize;
    return true;
  }

  /** Bytes in all blocks once inflated. */
  int length() {
    return length;
  }

  /** Returns -1, or the offset among the packed bytes of the first block that is damaged. */
  int inflate(byte[] into) {
    int from = 0;
    int at = 0;
    for (int block = 0; block < count; block++) {
      if (!inflate(packed.slice(from, packedEnds[block] - from), into, at, contentSizes[block])) {
        return from;
      }
      from = packedEnds[block];
      at += contentSizes[block];
    }
    return -1;
  }

  private boolean inflate(ByteBuffer block, byte[] into, int at, int size) {
    try {
      if (fast != null) {
        fast.gzipDecompress(block, content.clear(), size);
        content.get(0, into, at, size);
        return true;
      }
      byte[] bytes = new byte[block.remaining()];
      block.get(bytes);
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), bytes.length)) {
        return in.readNBytes(into, at, size) == size && in.read() < 0;
      }
    } catch (IOException | LibdeflateException e) {
      return false;
    }
  }

  private static boolean loadLibdeflate() {
    try {
      new LibdeflateDecompressor().close();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }
}
