package org.merq.lookup;

import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.seq.ReadBatch;
import org.merq.seq.ReadLibrary;
import org.merq.seq.SequenceFormat;

/** Keeps the reads that hit a database, or those that do not. Mates share their hits and fate. */
public final class ReadFilter {
  private final HitCounter counter;
  private final long minHits;
  private final boolean keepHitting;
  private final FragmentWriter out;
  private @Nullable SequenceFormat format;
  private long seen;
  private long kept;

  /** A read or pair is hitting if it has {@code minHits} or more. */
  public ReadFilter(HitCounter counter, long minHits, boolean keepHitting, FragmentWriter out) {
    this.counter = counter;
    this.minHits = minHits;
    this.keepHitting = keepHitting;
    this.out = out;
  }

  public void filter(ReadLibrary library) {
    Path file = library.files().get(0);
    counter.run(library, itsFormat -> batch -> select(batch, itsFormat, file));
  }

  /** The number of reads so far, with each mate counted. */
  public long seen() {
    return seen;
  }

  public long kept() {
    return kept;
  }

  private Runnable select(ReadHits hits, SequenceFormat itsFormat, Path file) {
    ReadBatch reads = hits.reads();
    if (out.splits() && 2 * count(reads, reads::isSecondMate) != reads.size()) {
      throw new InputException(
          file,
          "it has reads for which no mate of the same name was found",
          "give both files of a pair, or leave out --output2");
    }
    IntPredicate chosen = read -> (hits.of(read, 0) >= minHits) == keepHitting;
    Runnable write = out.prepare(reads, chosen);
    return () -> {
      if (format != null && format != itsFormat) {
        throw new InputException(
            file,
            "its " + itsFormat + " cannot follow " + format + " in one output",
            "filter it in a run of its own");
      }
      format = itsFormat;
      write.run();
      seen += reads.size();
      kept += count(reads, chosen);
    };
  }

  private static long count(ReadBatch reads, IntPredicate which) {
    return IntStream.range(0, reads.size()).filter(which).count();
  }
}
