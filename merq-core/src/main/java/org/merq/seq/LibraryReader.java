package org.merq.seq;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.seq.ReadLibrary.Layout;

/** Reads a library in order, with its mates, in batches that depend on nothing but its content. */
public final class LibraryReader implements AutoCloseable {
  private static final long BATCH_BYTES = 1 << 20;

  private static final String REMEDY =
      "mates must be in the same order; repair them with 'seqkit pair' or 'samtools collate'";

  private final ReadLibrary library;
  private final Job job;
  private final SequenceReader firsts;

  /** The same reader, unless mates have a file of their own. */
  private final SequenceReader seconds;

  /** Whether the reader has moved to a read that no batch holds yet. */
  private boolean waiting;

  /** The numbers of the mates that have been seen alone. */
  private final Set<Integer> loneMates = new HashSet<>();

  public LibraryReader(ReadLibrary library, SequenceInput context, Job job) {
    this.library = library;
    this.job = job;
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
    while (batch.footprint() < BATCH_BYTES && (waiting || firsts.next())) {
      waiting = false;
      firsts.addTo(batch);
      if (library.layout() == Layout.MIXED) {
        addMateIfAny(batch, batch.size() - 1);
      } else if (library.layout() != Layout.UNPAIRED) {
        addMate(batch, batch.name(batch.size() - 1));
      }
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
    batch.pairLast();
  }

  private void addMateIfAny(ReadBatch batch, int first) {
    if (batch.length(first) > ReadLibrary.MAX_MATE_BASES) {
      return;
    }
    waiting = firsts.next();
    if (waiting && MateNames.surelyMatch(batch.name(first), firsts.name())) {
      waiting = false;
      firsts.addTo(batch);
      if (batch.length(first + 1) <= ReadLibrary.MAX_MATE_BASES) {
        batch.pairLast();
        return;
      }
    }
    watchForMatesApart(MateNames.number(batch.name(first)));
  }

  private void watchForMatesApart(int loneNumber) {
    if (loneNumber > 0 && loneMates.add(loneNumber) && loneMates.size() == 2) {
      job.warn(
          WarningCode.MATES_APART,
          "%s has first and second mates that do not stand side by side, so each is judged"
              + " alone. Bring them together with 'samtools collate' or 'seqkit pair'.",
          library.files().get(0));
    }
  }
}
