package org.merq.db;

import org.merq.io.OrderedOutput;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;

/** One thread's way into a {@link DatabaseWriter}: begin a partition, add its k-mers, end it. */
public final class PartitionEncoder implements PartitionSink {
  private final DatabaseWriter writer;
  private final Histogram.Builder histogram;
  private final BlockEncoder block;
  private final long[] heads = new long[BlockLayout.MAX_KMERS];
  private final long[] tails = new long[BlockLayout.MAX_KMERS];
  private final long[] counts = new long[BlockLayout.MAX_KMERS];
  private final OrderedOutput.Lane out;
  private int size;
  private int partition;
  private long bytes;
  private long kmers;

  PartitionEncoder(
      DatabaseWriter writer, int k, OrderedOutput.Lane out, Histogram.Builder histogram) {
    this.writer = writer;
    this.out = out;
    this.histogram = histogram;
    this.block = new BlockEncoder(k);
  }

  @Override
  public void begin(int partition) {
    this.partition = partition;
    out.begin(partition);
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

  @Override
  public void addBlock(long[] heads, long[] tails, long[] counts, int size) {
    for (int i = 0; i < size; i++) {
      add(heads[i], tails[i], counts[i]);
    }
  }

  /**
   * Fills a run of partitions that holds all of a database's k-mers, with its blocks as they are.
   */
  void copy(KmerDatabase database, int from, int to) {
    histogram.addAll(database.histogram());
    for (int number = from; number < to; number++) {
      begin(number);
      BlockDirectory.Blocks blocks = database.blocks(number);
      for (int i = 0; i < blocks.firstHeads().length; i++) {
        write(database.readBlock(blocks, i, block.bytes()).bytes(database.spec().k()));
      }
      kmers = database.kmersIn(number);
      end();
    }
  }

  @Override
  public void end() {
    if (size > 0) {
      writeBlock();
    }
    out.end();
    writer.ended(partition, bytes, kmers);
  }

  private void writeBlock() {
    if (Kmers.partition(heads[0]) != partition || Kmers.partition(heads[size - 1]) != partition) {
      throw new IllegalStateException("a k-mer is not in partition " + partition);
    }
    histogram.addEach(counts, size);
    write(block.encode(heads, tails, counts, size));
    kmers += size;
    size = 0;
  }

  private void write(int length) {
    out.write(block.bytes(), 0, length);
    bytes += length;
  }
}
