package org.merq.seq;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;

/**
 * Reads whole records in order, for a {@link RecordWriter}. SAM, BAM and CRAM records become FASTQ,
 * in the orientation in which they were sequenced.
 */
public final class RecordReader implements AutoCloseable {
  private final SpanCursor cursor;

  private RecordReader(SpanCursor cursor) {
    this.cursor = cursor;
  }

  public static RecordReader open(Path file) {
    return open(file, SequenceInput.of(file));
  }

  /** Opens a file, with the standard input and the CRAM reference of {@code context}. */
  public static RecordReader open(Path file, SequenceInput context) {
    return new RecordReader(new SpanCursor(file, context));
  }

  /** The format that the records are written in: FASTA or FASTQ. */
  public SequenceFormat outputFormat() {
    return cursor.source().format().aligned() ? SequenceFormat.FASTQ : cursor.source().format();
  }

  /** The next record; null at the end of the file. */
  public @Nullable SequenceRecord next() {
    return cursor.wholeRecord();
  }

  /** A fault at the record that was read last. */
  InputException fault(String problem, String remedy) {
    return new InputException(cursor.source().name(), cursor.place(), problem, remedy);
  }

  @Override
  public void close() {
    cursor.close();
  }
}
