package org.merq.seq;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes the records of one decompressed alignment format, from a stream that it does not own. */
interface AlignmentDecoder {
  /** Null at the end. */
  @Nullable SAMRecord next() throws IOException;

  /** Where the record that was asked for last is, for messages. */
  String place();

  default void close() throws IOException {}
}
