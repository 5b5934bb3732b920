package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.io.TextInput;
import org.merq.run.Io;
import org.merq.run.Monitor;
import org.merq.seq.compression.Bgzf;
import org.merq.seq.compression.Compression;
import org.merq.seq.compression.InflateAhead;
import org.merq.seq.compression.PeekStream;
import org.merq.seq.compression.SpeculationPool;
import org.merq.seq.compression.Words;

/** Opens a file that may be compressed with gzip, BGZF, bzip2, xz or zstd, whatever its name. */
public final class Decompression {
  /** Downloads and pipelines sometimes compress a file twice. */
  private static final int MAX_LAYERS = 2;

  /**
   * Decompressed bytes.
   *
   * @param footprint about how many bytes the stream and its decoders hold
   * @param ahead offers work to idle threads, for a file of ordinary gzip
   */
  record Content(PeekStream stream, long footprint, @Nullable InflateAhead ahead) {}

  private Decompression() {}

  /**
   * The file's decompressed bytes. The path {@code -} reads {@code stdin}, and leaves it open. Cut
   * or damaged data fails with an {@link org.merq.run.InputException}.
   */
  public static InputStream open(Path file, InputStream stdin) {
    String name = StandardStream.inputName(file);
    return Io.get("read", name, () -> layers(file, stdin, bytes -> {}, Optional.empty())).stream();
  }

  /** Like {@link #open}, but turns UTF-16 into UTF-8, and reports the file's bytes as progress. */
  static Content openSequences(
      Path file, InputStream stdin, Monitor.Progress progress, Optional<SpeculationPool> pool) {
    String name = StandardStream.inputName(file);
    return Io.get("read", name, () -> asUtf8(layers(file, stdin, progress, pool)));
  }

  private static Content layers(
      Path file, InputStream stdin, Monitor.Progress progress, Optional<SpeculationPool> pool)
      throws IOException {
    String name = StandardStream.inputName(file);
    PeekStream in = PeekStream.of(new RawStream(file, stdin, progress));
    long footprint = PeekStream.HEAD_BYTES;
    InflateAhead ahead =
        pool.isPresent() && isOrdinaryGzip(in.head()) && !SequenceFiles.isPipe(file)
            ? new InflateAhead(file, pool.get())
            : null;
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      Compression compression = Compression.of(in.head());
      if (compression != Compression.NONE) {
        footprint += compression.footprint();
        in = PeekStream.of(compression.decode(name, in, layer == 0 ? ahead : null));
      }
    }
    return new Content(in, footprint, ahead);
  }

  /** UTF-16 is told by its byte-order mark, FF FE or FE FF. */
  private static Content asUtf8(Content content) throws IOException {
    byte[] head = content.stream().head();
    if (head.length < 2 || !Set.of(0xfeff, 0xfffe).contains(Words.getShort(head, 0))) {
      return content;
    }
    var text = ReaderInputStream.builder().setReader(TextInput.open(content.stream()));
    return new Content(
        PeekStream.of(text.setCharset(UTF_8).get()), content.footprint(), content.ahead());
  }

  private static boolean isOrdinaryGzip(byte[] head) {
    return Compression.of(head) == Compression.GZIP
        && head.length >= Bgzf.HEADER_BYTES
        && Bgzf.blockSize(head, 0) < 0;
  }
}
