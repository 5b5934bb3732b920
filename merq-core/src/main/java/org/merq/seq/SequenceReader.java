package org.merq.seq;

import java.nio.file.Path;

/** Streams the sequences of one file in order, without ever holding one whole. */
public final class SequenceReader implements AutoCloseable {
  private final SpanCursor cursor;

  private SequenceReader(SpanCursor cursor) {
    this.cursor = cursor;
  }

  public static SequenceReader open(Path file) {
    return open(file, SequenceInput.of(file));
  }

  /** Opens a file, with the standard input and the CRAM reference of {@code context}. */
  public static SequenceReader open(Path file, SequenceInput context) {
    return new SequenceReader(new SpanCursor(file, context));
  }

  public SequenceFormat format() {
    return cursor.source().format();
  }

  /** Moves to the next sequence, past what is left of this one; false at the end of the file. */
  public boolean next() {
    return cursor.nextRecord();
  }

  /** The first word of the header; empty if the header has none. */
  public String name() {
    return cursor.name();
  }

  /** The rest of the header's line as it was written, with the blank that ends the name. */
  public byte[] description() {
    return cursor.description();
  }

  /**
   * Copies the next letters of the sequence, without line ends and blanks.
   *
   * @return their number, which is {@code length} unless the sequence ends; -1 if none was left
   */
  public int read(byte[] into, int from, int length) {
    return cursor.read(into, from, length);
  }

  /** Where the sequence starts, for messages: {@code "line 12"} or {@code "read 3"}. */
  public String place() {
    return cursor.place();
  }

  @Override
  public void close() {
    cursor.close();
  }
}
