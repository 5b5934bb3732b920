package org.merq.seq;

import org.jspecify.annotations.Nullable;
import org.merq.seq.ReadLibrary.Layout;

/** Reads a library in order, with its mates, in batches that depend on nothing but its content. */
public final class LibraryReader implements AutoCloseable {
  private static final long BATCH_BYTES = 1 << 20;

  private static final String REMEDY =
      "mates must be in the same order; repair them with 'seqkit pair' or 'samtools collate'";

  private final ReadLibrary library;
  private final AdjacentMates adjacent;
  private final SequenceReader firsts;

  /** The same reader, unless mates have a file of their own. */
  private final SequenceReader seconds;

  /** Whether the reader has moved to a read that no batch holds yet. */
  private boolean waiting;

  public LibraryReader(ReadLibrary library, SequenceInput context) {
    this.library = library;
    adjacent = new AdjacentMates(library.files().get(0), library.lone());
    firsts = SequenceReader.open(library.files().get(0), context);
    try {
      seconds =
          library.layout() == Layout.PAIRED
              ? SequenceReader.open(library.files().get(1), context)
              : firsts;
    } catch (RuntimeException e) {
      firsts.close();
      throw e;
    }
  }

  /** The format of the first mates' text: FASTA or FASTQ. */
  public SequenceFormat textFormat() {
    return firsts.format().aligned() ? SequenceFormat.FASTQ : firsts.format();
  }

  /** The next batch, which never parts mates; null at the end. */
  public @Nullable ReadBatch next() {
    ReadBatch batch = new ReadBatch();
    while (waiting || firsts.next()) {
      waiting = isFull(batch);
      if (waiting) {
        break;
      }
      firsts.addTo(batch);
      if (library.layout() == Layout.PAIRED || library.layout() == Layout.INTERLEAVED) {
        addMate(batch, batch.name(batch.size() - 1));
      }
    }
    if (library.layout() == Layout.MIXED) {
      adjacent.pair(batch);
    }
    if (batch.size() == 0 && seconds.next()) {
      throw seconds.fault("the read '" + seconds.name() + "' has no mate", REMEDY);
    }
    return batch.size() == 0 ? null : batch;
  }

  @Override
  public void close() {
    try (firsts) {
      seconds.close();
    }
  }

  private void addMate(ReadBatch batch, String first) {
    if (!seconds.next()) {
      throw firsts.fault("the read '" + first + "' has no mate", REMEDY);
    }
    if (!MateNames.match(first, seconds.name())) {
      throw seconds.fault("'" + seconds.name() + "' is not the mate of '" + first + "'", REMEDY);
    }
    seconds.addTo(batch);
    batch.pairWithPrevious(batch.size() - 1);
  }

  /** A batch overruns its size for a read that may be a mate, unless all have one name. */
  private boolean isFull(ReadBatch batch) {
    return batch.footprint() >= 2 * BATCH_BYTES
        || (batch.footprint() >= BATCH_BYTES
            && !MateNames.match(batch.name(batch.size() - 1), firsts.name()));
  }
}
