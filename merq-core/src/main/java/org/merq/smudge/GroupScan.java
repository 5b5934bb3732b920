package org.merq.smudge;

import java.util.function.Consumer;
import org.merq.kmer.Kmers;
import org.merq.run.Workers;
import org.merq.sort.Chunks;
import org.merq.sort.KmerBins;
import org.merq.sort.SortedRuns;

/** One thread's scan of sorted records, which gathers k-mers by their first half. */
abstract class GroupScan implements Workers.Worker, SortedRuns {
  private final KmerBins bins;
  private final KmerBins.Reader reader;
  private final NeighbourGroup group;
  private final int prefixBits;
  private final long prefixMask;
  private int partition;
  private long prefix;

  GroupScan(KmerBins bins, long sortBytes, int k, int maxSum) {
    this.bins = bins;
    this.reader = bins.reader(sortBytes);
    this.group = new NeighbourGroup(k, maxSum);
    this.prefixBits = 2 * (k / 2);
    this.prefixMask = Kmers.topBits(prefixBits);
  }

  void begin(int partition) {}

  /** Takes the records in order; {@code repeated} if another has the same k-mer. */
  abstract void record(long head, long tail, int count, boolean repeated);

  /** Called after a partition's last record. */
  void end() {}

  /** Takes each group of two or more k-mers, with its neighbours found. */
  abstract void visit(NeighbourGroup group);

  /** Adds a k-mer, greater than the last, to its group. */
  final void add(long head, long tail, int count) {
    if ((head & prefixMask) != prefix) {
      closeGroup();
      prefix = head & prefixMask;
    }
    group.add(head, tail, count);
  }

  /** The head of a member of the group being visited. */
  final long head(int member) {
    return prefix | (group.suffix(member) >>> 1 >>> (prefixBits - 1));
  }

  final long tail(int member) {
    return group.suffix(member) << (64 - prefixBits);
  }

  @Override
  public final void run(int partition) {
    this.partition = partition;
    begin(partition);
    reader.consume(partition, this);
    end();
    closeGroup();
  }

  @Override
  public final void run(long[] words, int to) {
    int width = bins.width();
    boolean likePrevious = false;
    for (int at = 0; at < to; at += width) {
      boolean likeNext = at + width < to && bins.differ(words, at, at + width) == 0;
      record(
          bins.head(partition, words, at),
          bins.tail(words, at),
          (int) bins.payload(words, at),
          likePrevious || likeNext);
      likePrevious = likeNext;
    }
  }

  @Override
  public final void flood(Consumer<Chunks> records) {
    throw new IllegalStateException("a k-mer has more than two records");
  }

  private void closeGroup() {
    if (group.size() > 1) {
      group.findNeighbours();
      visit(group);
    }
    group.clear();
  }
}
