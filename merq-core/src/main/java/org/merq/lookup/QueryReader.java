package org.merq.lookup;

import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.merq.seq.SequenceInput;
import org.merq.seq.SequenceReader;

/** The sequences of several files, one after the other. */
final class QueryReader implements AutoCloseable {
  private final SequenceInput input;
  private final Iterator<Path> files;
  private SequenceReader reader;

  QueryReader(SequenceInput input) {
    this.input = input;
    this.files = input.files().iterator();
    this.reader = SequenceReader.open(files.next(), input);
  }

  /** Moves to the next sequence and returns its name; null after the last. */
  @Nullable String next() {
    while (!reader.next()) {
      if (!files.hasNext()) {
        return null;
      }
      reader.close();
      reader = SequenceReader.open(files.next(), input);
    }
    String name = reader.name();
    if (name.isEmpty()) {
      throw reader.fault("a sequence has no name", "name it, as the results refer to names");
    }
    return name;
  }

  /** As {@link SequenceReader#read}. */
  int read(byte[] into, int from, int length) {
    return reader.read(into, from, length);
  }

  @Override
  public void close() {
    reader.close();
  }
}
