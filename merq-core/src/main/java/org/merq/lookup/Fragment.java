package org.merq.lookup;

import java.util.List;
import org.merq.seq.SequenceRecord;

/** A read or a pair of mates, and its hits in each of up to two databases. */
public final class Fragment {
  private final List<SequenceRecord> reads;
  private long firstHits;
  private long secondHits;

  Fragment(List<SequenceRecord> reads) {
    this.reads = reads;
  }

  /** One read, or two mates. */
  public List<SequenceRecord> reads() {
    return reads;
  }

  /** The hits of all its reads in database 0 or 1. */
  public long hits(int database) {
    return database == 0 ? firstHits : secondHits;
  }

  void addHits(long first, long second) {
    firstHits += first;
    secondHits += second;
  }
}
