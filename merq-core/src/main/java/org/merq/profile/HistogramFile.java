package org.merq.profile;

import com.google.common.io.CharStreams;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.merq.io.StandardStream;
import org.merq.io.TextInput;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;

/**
 * A k-mer counter's histogram: FastK's binary file, or text whose first two columns are the
 * multiplicity and its number of k-mers, unless a known header says otherwise.
 *
 * @param k the k-mer length, if the file states it
 * @param capped whether the counter seems to have lumped or dropped the most frequent k-mers
 */
public record HistogramFile(Histogram histogram, OptionalInt k, boolean capped) {
  /** The bytes that {@link #isStart} needs. */
  public static final int HEAD_BYTES = 256;

  /** Reads a file, compressed or not. The path {@code -} reads {@code stdin}. */
  public static HistogramFile read(Path file, InputStream stdin) {
    return read(Decompression.open(file, stdin), StandardStream.inputName(file));
  }

  /** Reads and closes a stream of decompressed bytes; {@code name} stands for it in errors. */
  public static HistogramFile read(InputStream bytes, String name) {
    try (InputStream in = new BufferedInputStream(bytes)) {
      in.mark(HEAD_BYTES);
      byte[] head = in.readNBytes(HEAD_BYTES);
      in.reset();
      if (FastKHistogram.isStart(head)) {
        return FastKHistogram.read(in, name);
      }
      if (!isStart(head)) {
        throw new InputException(
            name,
            "this holds sequences or binary data, not a histogram",
            "make one with merq hist");
      }
      return new TextHistogram(name).read(TextInput.open(in));
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }

  /** Whether decompressed bytes may begin a histogram, and not sequences or a database. */
  public static boolean isStart(byte[] head) throws IOException {
    if (FastKHistogram.isStart(head)) {
      return true;
    }
    String text = CharStreams.toString(TextInput.open(new ByteArrayInputStream(head))).strip();
    return !text.startsWith(">") && !text.startsWith("@") && text.chars().allMatch(c -> c >= '\t');
  }
}
