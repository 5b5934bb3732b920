package org.merq.seq.compression;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import htsjdk.samtools.util.Log;
import htsjdk.samtools.util.RuntimeIOException;
import htsjdk.samtools.util.zip.DeflaterFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.merq.run.Io;

/** htsjdk's BGZF at the quickest level, with the checked exceptions that htsjdk hides. */
public final class BgzfStream extends OutputStream {
  static {
    // It reports on standard error which deflater it has chosen.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
  }

  private static final DeflaterFactory JDK_DEFLATERS =
      new DeflaterFactory() {
        @Override
        public Deflater makeDeflater(int level, boolean raw) {
          return new Deflater(level, raw);
        }
      };

  /** Each thread keeps its stream, since htsjdk does not free a stream's native deflaters. */
  private static final ThreadLocal<BgzfStream> IN_MEMORY =
      ThreadLocal.withInitial(() -> new BgzfStream(new ByteArrayOutputStream(), false));

  private final OutputStream out;
  private final BlockCompressedOutputStream blocks;

  /**
   * Closes {@code out}. If it is reproducible, the bytes do not depend on whether libdeflate loads.
   */
  public BgzfStream(OutputStream out, boolean reproducible) {
    this.out = out;
    DeflaterFactory deflaters =
        reproducible || !BgzfBlocks.HAS_LIBDEFLATE ? JDK_DEFLATERS : new DeflaterFactory();
    blocks = new BlockCompressedOutputStream(out, (Path) null, Deflater.BEST_SPEED, deflaters);
  }

  /** Whole blocks, without an end marker. Any number of threads may call this at once. */
  public static byte[] compress(byte[] content, int length) throws IOException {
    BgzfStream stream = IN_MEMORY.get();
    ByteArrayOutputStream memory = (ByteArrayOutputStream) stream.out;
    memory.reset();
    stream.blocks.write(content, 0, length);
    stream.blocks.flush();
    return memory.toByteArray();
  }

  /** The empty block that shows a file to be complete. */
  public static byte[] endMarker() {
    return BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK.clone();
  }

  /** Where the next byte goes: the place of its block, and 16 bits within that. */
  public long virtualOffset() {
    return blocks.getFilePointer();
  }

  @Override
  public void write(int value) throws IOException {
    checked(() -> blocks.write(value));
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    checked(() -> blocks.write(bytes, from, length));
  }

  @Override
  public void close() throws IOException {
    checked(blocks::close);
  }

  private static void checked(Io.Action action) throws IOException {
    try {
      action.run();
    } catch (RuntimeIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
