package org.merq.db;

import java.util.ArrayList;
import java.util.List;
import org.merq.kmer.Histogram;

/** The histogram of the k-mers that reach any of its sinks, of which each thread takes one. */
public final class CountTally {
  private final List<Histogram.Builder> parts = new ArrayList<>();

  public PartitionSink sink() {
    Histogram.Builder part = part();
    return (heads, tails, counts, size) -> part.addEach(counts, size);
  }

  public synchronized Histogram.Builder part() {
    Histogram.Builder part = new Histogram.Builder();
    parts.add(part);
    return part;
  }

  /** Call it once the threads have ended. */
  public synchronized Histogram sum() {
    return Histogram.sum(parts.stream().map(Histogram.Builder::build));
  }
}
