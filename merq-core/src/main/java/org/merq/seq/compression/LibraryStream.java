package org.merq.seq.compression;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Decompresses bzip2, xz or zstd with its library, and words that library's complaints. */
final class LibraryStream extends BulkStream {
  /** Above what the strongest presets need: 65 MiB for {@code xz -9}, 128 MiB for zstd. */
  private static final int MAX_WINDOW_MIB = 128;

  private final String file;
  private final Compression compression;
  private final Feed feed;
  private @Nullable InputStream decoder;

  LibraryStream(String file, Compression compression, BulkStream packed) {
    this.file = file;
    this.compression = compression;
    this.feed = new Feed(packed);
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    try {
      if (decoder == null) {
        decoder = openDecoder();
      }
      return decoder.read(into, from, length);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IOException e) {
      throw fault(e);
    } catch (LinkageError e) {
      throw new MerqException(
          "cannot read "
              + file
              + ": zstd's library does not load from the temporary folder "
              + System.getProperty("java.io.tmpdir")
              + ", which may be mounted noexec or be full; choose another folder with --tmp, or decompress the file into a pipe",
          e);
    }
  }

  private InputStream openDecoder() throws IOException {
    InputStream in = new BufferedInputStream(feed, 1 << 16);
    if (compression == Compression.BZIP2) {
      return new BZip2CompressorInputStream(in, true);
    }
    return compression == Compression.XZ
        ? new XZInputStream(in, (MAX_WINDOW_MIB + 1) << 10)
        : new ZstdStream(in);
  }

  private InputException fault(IOException e) {
    String format = compression.name().toLowerCase(Locale.ROOT);
    if (e instanceof MemoryLimitException
        || String.valueOf(e.getMessage()).contains("too much memory")) {
      return new InputException(
          file,
          "its " + format + " window is larger than " + MAX_WINDOW_MIB + " MiB",
          "decompress it into a pipe");
    }
    return feed.ended
        ? BadData.cut(file, "byte " + feed.position, "the " + format + " data stops here")
        : BadData.damaged(file, "before byte " + feed.position, format, e.getMessage());
  }

  @Override
  public void close() throws IOException {
    (decoder == null ? feed : decoder).close();
  }

  /** Keeps faults of the disk apart from faults of the data. */
  private static final class Feed extends ProxyInputStream {
    private long position;
    private boolean ended;

    Feed(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int count) {
      ended = count < 0;
      position += Math.max(count, 0);
    }

    @Override
    protected void handleIOException(IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
