package org.merq.lookup;

import java.util.List;
import org.merq.compare.KnownCounts;
import org.merq.db.KmerDatabase;
import org.merq.io.TextOutput;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;

/** The ways to write down where sequences hit a database. */
public enum LookupReport {
  /** A table with a row for each sequence. */
  SEQUENCES,
  /** A table with a row for each hit. */
  POSITIONS,
  /** The merged intervals that hits cover. */
  BED,
  /** Each hit's count, at its first base. */
  COUNT_WIG,
  /** The number of hits that cover each base. */
  DEPTH_WIG;

  /** Looks up all sequences of {@code input}, and flushes {@code out}. */
  public void write(
      KmerDatabase database, SequenceInput input, CountRange hits, TextOutput out, Job job) {
    if (database.histogram().maxMultiplicity() > JoinedCounts.MAX_COUNT) {
      throw new InputException(
          database.file(),
          "it has counts above " + JoinedCounts.MAX_COUNT + ", the most that can be looked up",
          "scale them down with merq calc divide");
    }
    SequenceInput files = input.expanded();
    TableLoader loader = new TableLoader(List.of(database), CountRange.PRESENT, true);
    CountSink sink = sink(hits, KnownCounts.of(database), out);
    try (QueryReader query = new QueryReader(files)) {
      if (loader.suits(files.files(), job)) {
        TableCounts.run(loader.load(job), query, sink, job);
      } else {
        JoinedCounts.run(database, query, sink, job);
      }
    }
    out.flush();
  }

  CountSink sink(CountRange hits, KnownCounts known, TextOutput out) {
    return switch (this) {
      case SEQUENCES -> new SequenceTable(out, hits, known);
      case POSITIONS -> new HitLines(out, hits, known, false);
      case BED -> new HitTrack(BedWriter.merged(out), hits);
      case COUNT_WIG -> new HitLines(out, hits, known, true);
      case DEPTH_WIG -> new HitTrack(new DepthWig(out, false), hits);
    };
  }
}
