package org.merq.fix;

import java.nio.file.Path;
import org.merq.evidence.AssemblyChecksum;
import org.merq.io.TextOutput;

/** Writes FASTA in lines of one width, and sums what it writes. */
final class WrappedFasta implements AutoCloseable {
  private final TextOutput out;
  private final long width;
  private final AssemblyChecksum checksum = new AssemblyChecksum();
  private long column;

  WrappedFasta(Path file, long width) {
    out = TextOutput.create(file);
    this.width = width;
  }

  /** The description starts with its blank. */
  void begin(String name, byte[] description) {
    endLine();
    out.ascii('>').text(name).bytes(description).newline();
    checksum.begin(name);
  }

  void add(byte[] letters, int from, int length) {
    checksum.add(letters, from, length);
    for (int done = 0; done < length; ) {
      int step = (int) Math.min(length - done, width - column);
      out.bytes(letters, from + done, step);
      done += step;
      column += step;
      if (column == width) {
        endLine();
      }
    }
  }

  String checksum() {
    return checksum.value();
  }

  @Override
  public void close() {
    try (out) {
      endLine();
    }
  }

  private void endLine() {
    if (column > 0) {
      out.newline();
    }
    column = 0;
  }
}
