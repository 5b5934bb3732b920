package org.merq.db.foreign;

import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

/** Another counter's k-mers, cut into pieces that threads may read at the same time. */
interface KmerSource extends AutoCloseable {
  /**
   * What a source holds.
   *
   * @param kmers 0 if their number is known only once they are read
   */
  record Size(int k, long kmers, int pieces) {}

  Size size();

  void read(int piece, KmerSink sink);

  /**
   * Called after the last piece, to check what was read against what the source says it holds.
   *
   * @param counts of the k-mers as they were read
   */
  CountLimits finish(Histogram counts, Job job);

  @Override
  default void close() {}
}
