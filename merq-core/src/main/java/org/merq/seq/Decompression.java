package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.merq.io.StandardStream;
import org.merq.io.TextEncoding;
import org.merq.run.MerqException;
import org.merq.run.Monitor;

/** Opens a file that may be compressed with gzip, BGZF, bzip2, xz or zstd, whatever its name. */
public final class Decompression {
  /** Downloads and pipelines sometimes compress a file twice. */
  private static final int MOST_LAYERS = 2;

  /**
   * Decompressed bytes.
   *
   * @param footprint about how many bytes the stream and its decoders hold
   */
  record Content(PeekStream stream, long footprint) {}

  private Decompression() {}

  /**
   * The file's decompressed bytes. The path {@code -} reads {@code stdin}, and leaves it open. Cut
   * or damaged data fails with an {@link org.merq.run.InputException}.
   */
  public static InputStream open(Path file, InputStream stdin) {
    return open(file, stdin, bytes -> {}, false).stream();
  }

  /** Like {@link #open}, but turns UTF-16 into UTF-8, and reports the file's bytes as progress. */
  static Content openSequences(Path file, InputStream stdin, Monitor.Progress progress) {
    return open(file, stdin, progress, true);
  }

  private static Content open(
      Path file, InputStream stdin, Monitor.Progress progress, boolean recode) {
    String name = StandardStream.inputName(file);
    try {
      PeekStream in = PeekStream.of(RawStream.open(file, stdin, progress));
      long footprint = PeekStream.HEAD_BYTES;
      for (int layer = 0; layer < MOST_LAYERS; layer++) {
        Compression compression = Compression.of(in.head());
        if (compression != Compression.NONE) {
          footprint += compression.footprint();
          in = PeekStream.of(compression.decode(name, in));
        }
      }
      Charset charset = TextEncoding.of(in.head());
      if (recode && !charset.equals(UTF_8)) {
        in = PeekStream.of(new Utf16Stream(in, charset));
      }
      return new Content(in, footprint);
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }
}
