package org.merq.fix;

import java.nio.file.Path;
import org.merq.evidence.AssemblyChecksum;
import org.merq.seq.SequenceReader;

/** Moves through an assembly's letters with one letter of lookahead, and sums what it reads. */
final class LetterCursor implements AutoCloseable {
  /** Stands for the letter beyond either end of a sequence. */
  static final int END = -1;

  private final SequenceReader reader;
  private final AssemblyChecksum checksum = new AssemblyChecksum();
  private final byte[] buffer = new byte[1 << 16];
  private int from;
  private int to;
  private long position;
  private int previous = END;

  /** Receives letters. The array is on loan for the call. */
  interface Run {
    void accept(byte[] letters, int from, int length);
  }

  LetterCursor(Path file) {
    reader = SequenceReader.open(file);
  }

  /** Moves to the next sequence, once this one has been read to its end. */
  boolean nextSequence() {
    if (!reader.next()) {
      return false;
    }
    checksum.begin(reader.name());
    position = 0;
    previous = END;
    return true;
  }

  String name() {
    return reader.name();
  }

  byte[] description() {
    return reader.description();
  }

  long position() {
    return position;
  }

  int previous() {
    return previous;
  }

  int peek() {
    if (from == to) {
      from = 0;
      to = Math.max(0, reader.read(buffer, 0, buffer.length));
      checksum.add(buffer, 0, to);
    }
    return from == to ? END : buffer[from];
  }

  /** Passes on the letters before a position, or those before the sequence's end. */
  void advanceTo(long end, Run run) {
    while (position < end && peek() != END) {
      int length = (int) Math.min(to - from, end - position);
      run.accept(buffer, from, length);
      from += length;
      position += length;
      previous = buffer[from - 1];
    }
  }

  void skipTo(long end) {
    advanceTo(end, (letters, first, length) -> {});
  }

  String checksum() {
    return checksum.value();
  }

  @Override
  public void close() {
    reader.close();
  }
}
