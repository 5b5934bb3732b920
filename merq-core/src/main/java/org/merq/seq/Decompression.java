package org.merq.seq;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.merq.run.MerqException;

/** Opens a file that may be compressed with gzip, BGZF, bzip2, xz or zstd, whatever its name. */
public final class Decompression {
  private Decompression() {}

  /**
   * The file's decompressed bytes. The path {@code -} reads {@code stdin}, and leaves it open. Cut
   * or damaged data fails with an {@link InputException}.
   */
  public static InputStream open(Path file, InputStream stdin) {
    try {
      PeekStream raw =
          new PeekStream(RawStream.open(file, stdin, bytes -> {}), Compression.HEAD_BYTES);
      return Compression.of(raw.head()).decode(raw);
    } catch (IOException e) {
      throw MerqException.io("read", SequenceFiles.name(file), e);
    }
  }
}
