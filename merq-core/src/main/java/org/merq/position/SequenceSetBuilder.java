package org.merq.position;

import java.nio.ByteBuffer;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.Workers;
import org.merq.sort.SpillFile;

/** Fills a {@link SequenceSet}, a sequence at a time. */
public final class SequenceSetBuilder {
  private static final int BUFFER_LETTERS = 1 << 16;

  private final KmerSpec spec;
  private final SequenceIndex index = new SequenceIndex();
  private final SpillFile letterFile;
  private final SpillFile coordinateFile;
  private final byte[] letters = new byte[BUFFER_LETTERS];
  private final ByteBuffer coordinates;
  private int size;
  private long written;

  /** Copies up to {@code length} letters of a sequence, and returns how many; -1 at its end. */
  public interface Letters {
    int read(byte[] into, int from, int length);
  }

  public SequenceSetBuilder(KmerSpec spec, Job job) {
    this.spec = spec;
    letterFile = new SpillFile(job.scratch());
    coordinateFile = new SpillFile(job.scratch());
    coordinates = ByteBuffer.allocate(spec.compressed() ? BUFFER_LETTERS * Long.BYTES : 0);
  }

  public void add(String name, Letters source) {
    long length = 0;
    int previous = Kmers.INVALID;
    for (int read = fill(source); read >= 0; read = fill(source)) {
      if (spec.compressed()) {
        previous = compress(read, length, previous);
      } else {
        size += read;
      }
      length += read;
    }
    if (spec.compressed()) {
      coordinates.putLong(length);
    }
    letters[size++] = '\n';
    index.add(name, length, positions());
  }

  /** The number of positions so far. */
  public long positions() {
    return written + size;
  }

  /** The memory that the names and lengths take so far. */
  public long indexBytes() {
    return index.bytes();
  }

  public SequenceSet build(String label) {
    flush();
    return new SequenceSet(label, spec, index, letterFile, coordinateFile);
  }

  private int fill(Letters source) {
    if (size == BUFFER_LETTERS) {
      flush();
    }
    return source.read(letters, size, BUFFER_LETTERS - size);
  }

  /** Keeps the first letter of each run among the new ones, and returns the last one's code. */
  private int compress(int read, long firstCoordinate, int previous) {
    int last = previous;
    for (int from = size, at = size; at < from + read; at++) {
      int code = Kmers.code(letters[at]);
      if (code != last || code == Kmers.INVALID) {
        letters[size++] = letters[at];
        coordinates.putLong(firstCoordinate + at - from);
      }
      last = code;
    }
    return last;
  }

  private void flush() {
    Workers.checkCancelled();
    letterFile.write(ByteBuffer.wrap(letters, 0, size), letterFile.reserve(size));
    if (spec.compressed()) {
      coordinateFile.write(coordinates.flip(), coordinateFile.reserve(coordinates.limit()));
      coordinates.clear();
    }
    written += size;
    size = 0;
  }
}
