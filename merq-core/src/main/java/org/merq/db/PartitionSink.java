package org.merq.db;

/** Takes one thread's partitions in rising order, each as blocks of sorted k-mers. */
public interface PartitionSink {
  default void begin(int partition) {}

  void addBlock(long[] heads, long[] tails, long[] counts, int size);

  default void end() {}
}
