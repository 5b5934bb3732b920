package org.merq.lookup;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.seq.SequenceFormat;

/** Keeps the reads that hit a database, or those that do not. Mates share their hits and fate. */
public final class ReadFilter {
  private final HitCounter counter;
  private final long leastHits;
  private final boolean keepHitting;
  private final FragmentWriter out;
  private @Nullable SequenceFormat format;
  private long seen;
  private long kept;

  /** A read or pair is hitting if it has {@code leastHits} or more. */
  public ReadFilter(HitCounter counter, long leastHits, boolean keepHitting, FragmentWriter out) {
    this.counter = counter;
    this.leastHits = leastHits;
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

  private Runnable select(List<Fragment> batch, SequenceFormat itsFormat, Path file) {
    long reads = reads(batch);
    if (!out.firsts().equals(out.seconds()) && reads != 2L * batch.size()) {
      throw new InputException(
          file,
          "it has reads for which no mate of the same name was found",
          "give both files of a pair, or leave out --output2");
    }
    List<Fragment> chosen =
        batch.stream().filter(each -> (each.hits(0) >= leastHits) == keepHitting).toList();
    Runnable write = out.prepare(chosen);
    return () -> {
      if (format != null && format != itsFormat) {
        throw new InputException(
            file,
            "its " + itsFormat + " cannot follow " + format + " in one output",
            "filter it in a run of its own");
      }
      format = itsFormat;
      write.run();
      seen += reads;
      kept += reads(chosen);
    };
  }

  private static long reads(List<Fragment> fragments) {
    return fragments.stream().mapToLong(fragment -> fragment.reads().size()).sum();
  }
}
