package org.merq.profile;

import com.google.common.io.CharStreams;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.merq.db.foreign.FastkHistFile;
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

  /** Up to its CIGAR. A SAM file need not have a header. */
  private static final Pattern SAM_RECORD =
      Pattern.compile("\\S+\t\\d+\t\\S+\t\\d+\t\\d+\t(\\*|\\d+[MIDNSHPX=])");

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
      if (FastkHistFile.of(head).isPresent()) {
        return readFastk(in.readNBytes(FastkHistFile.BYTES + 1), name);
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
  public static boolean isStart(byte[] head) {
    if (FastkHistFile.of(head).isPresent()) {
      return true;
    }
    try {
      String text = CharStreams.toString(TextInput.open(new ByteArrayInputStream(head))).strip();
      return !text.startsWith(">")
          && !text.startsWith("@")
          && !SAM_RECORD.matcher(text).lookingAt()
          && text.chars().allMatch(c -> c >= '\t');
    } catch (IOException unmarkedUtf16) {
      // It is text, so reading it will name the cause.
      return true;
    }
  }

  private static HistogramFile readFastk(byte[] bytes, String name) {
    String remedy = "copy it again, or run FastK again";
    if (bytes.length != FastkHistFile.BYTES) {
      String problem = "a FastK histogram has " + FastkHistFile.BYTES + " bytes, and this has not";
      throw new InputException(name, "byte " + bytes.length, problem, remedy);
    }
    FastkHistFile file = FastkHistFile.of(bytes).orElseThrow();
    HistogramRows rows = new HistogramRows(problem -> new InputException(name, problem, remedy));
    int cap = FastkHistFile.ROWS;
    IntStream.range(1, cap)
        .forEach(multiplicity -> rows.add(multiplicity, file.kmersAt(multiplicity)));
    rows.addCatchAll(cap, file.kmersAt(cap), file.occurrencesAtCap());
    return new HistogramFile(rows.build(), OptionalInt.of(file.k()), false);
  }
}
