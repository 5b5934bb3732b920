package org.merq.fix;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.merq.io.TextInput;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;
import org.merq.sort.LongSpill;

/** An assembly's file after a first reading, which learns what must be known before writing. */
public final class SourceAssembly implements AutoCloseable {
  static final String PART = "_part";

  private static final Pattern PART_NAME = Pattern.compile(PART + "[0-9]+$");

  /** For formats that have no lines of bases. */
  private static final int USUAL_WIDTH = 80;

  /** A file with no second line of bases in so many letters has each sequence on one line. */
  private static final int WIDTH_SAMPLE = 1 << 20;

  private final Path file;
  private final String checksum;
  private final LongSpill lengths;
  private final Set<String> partNames = new HashSet<>();

  public SourceAssembly(Path file, Job job) {
    this.file = file;
    lengths = new LongSpill(job.scratch());
    try (LetterCursor in = new LetterCursor(file)) {
      while (in.nextSequence()) {
        in.skipTo(Long.MAX_VALUE);
        lengths.add(in.position());
        if (PART_NAME.matcher(in.name()).find()) {
          partNames.add(in.name());
        }
      }
      checksum = in.checksum();
    }
  }

  public Path file() {
    return file;
  }

  public String checksum() {
    return checksum;
  }

  LongSpill.Reader lengths() {
    return lengths.reader();
  }

  /** Whether a sequence already has the name that a part of another would get. */
  boolean isTaken(String partName) {
    return partNames.contains(partName);
  }

  /** The length of the first line of bases that another follows. */
  long lineWidth() {
    try (BufferedReader in =
        TextInput.open(Decompression.open(file, InputStream.nullInputStream()))) {
      char[] sample = new char[WIDTH_SAMPLE];
      int size = 0;
      for (int read; (read = in.read(sample, size, sample.length - size)) > 0; ) {
        size += read;
      }
      String text = new String(sample, 0, size).strip();
      if (!text.startsWith(">")) {
        return USUAL_WIDTH;
      }
      int width = 0;
      for (String line : text.lines().map(String::strip).toList()) {
        boolean bases = !line.isEmpty() && !line.startsWith(">") && !line.startsWith(";");
        if (bases && width > 0) {
          return width;
        }
        width = bases ? line.length() : 0;
      }
      return Long.MAX_VALUE;
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  @Override
  public void close() {
    lengths.close();
  }
}
