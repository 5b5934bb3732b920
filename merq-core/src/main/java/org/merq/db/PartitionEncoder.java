package org.merq.db;

import java.io.IOException;
import java.io.OutputStream;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;

/** One thread's way into a {@link DatabaseWriter}: begin a partition, add its k-mers, end it. */
public final class PartitionEncoder {
  private final DatabaseWriter writer;
  private final Histogram.Builder histogram;
  private final BlockEncoder block;
  private final long[] heads = new long[BlockLayout.MAX_KMERS];
  private final long[] tails = new long[BlockLayout.MAX_KMERS];
  private final long[] counts = new long[BlockLayout.MAX_KMERS];
  private OutputStream out = OutputStream.nullOutputStream();
  private int size;
  private int partition;
  private long bytes;
  private long kmers;

  PartitionEncoder(DatabaseWriter writer, Histogram.Builder histogram) {
    this.writer = writer;
    this.histogram = histogram;
    this.block = new BlockEncoder(writer.spec().k());
  }

  public void begin(int partition) {
    this.partition = partition;
    out = writer.stream(partition);
    bytes = 0;
    kmers = 0;
  }

  /** Adds a canonical k-mer of this partition, greater than the last, with a positive count. */
  public void add(long head, long tail, long count) {
    heads[size] = head;
    tails[size] = tail;
    counts[size] = count;
    if (++size == BlockLayout.MAX_KMERS) {
      writeBlock();
    }
  }

  public void end() {
    if (size > 0) {
      writeBlock();
    }
    try {
      out.close();
    } catch (IOException e) {
      throw writer.failure(e);
    }
    writer.ended(partition, bytes, kmers);
  }

  private void writeBlock() {
    if (Kmers.partition(heads[0]) != partition || Kmers.partition(heads[size - 1]) != partition) {
      throw new IllegalStateException("a k-mer is not in partition " + partition);
    }
    for (int i = 0; i < size; i++) {
      histogram.add(counts[i]);
    }
    int length = block.encode(heads, tails, counts, size);
    try {
      out.write(block.bytes(), 0, length);
    } catch (IOException e) {
      throw writer.failure(e);
    }
    bytes += length;
    kmers += size;
    size = 0;
  }
}
