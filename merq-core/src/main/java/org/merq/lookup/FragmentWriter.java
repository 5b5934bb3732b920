package org.merq.lookup;

import java.util.function.IntPredicate;
import org.merq.seq.ReadBatch;
import org.merq.seq.RecordWriter;

/** Where first and second mates go. If the two writers are the same, pairs are interleaved. */
public record FragmentWriter(RecordWriter firsts, RecordWriter seconds) {
  boolean splits() {
    return !firsts.equals(seconds);
  }

  /** As {@link RecordWriter#prepare}. */
  public Runnable prepare(ReadBatch reads, IntPredicate chosen) {
    IntPredicate apart = read -> splits() && reads.isSecondMate(read);
    Runnable first = firsts.prepare(reads, chosen.and(apart.negate()));
    Runnable second = seconds.prepare(reads, chosen.and(apart));
    return () -> {
      first.run();
      second.run();
    };
  }
}
