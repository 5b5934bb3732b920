package org.merq.position;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.merq.db.KmerDatabase;
import org.merq.db.SortedLookup;
import org.merq.run.Monitor;
import org.merq.run.Workers;
import org.merq.sort.BinStore;
import org.merq.sort.Chunks;
import org.merq.sort.KmerBins;
import org.merq.sort.SortedRuns;

/** One thread of a {@link KmerJoin}'s merge. */
final class PartitionJoiner implements Workers.Worker, SortedRuns {
  private final int[] owners;
  private final int segmentBits;
  private final KmerBins records;
  private final KmerBins.Reader reader;
  private final List<SortedLookup> lookups;
  private final KmerVisitor visitor;
  private final BinStore.Writer out;
  private final Monitor.Progress progress;
  private final JoinedKmers block;
  private int partition;

  PartitionJoiner(
      Segments segments,
      KmerBins records,
      KmerBins.Reader reader,
      List<KmerDatabase> databases,
      KmerVisitor visitor,
      BinStore.Writer out,
      Monitor.Progress progress) {
    this.owners = segments.owners;
    this.segmentBits = segments.bits;
    this.records = records;
    this.reader = reader;
    this.lookups = databases.stream().map(SortedLookup::new).toList();
    this.visitor = visitor;
    this.out = out;
    this.progress = progress;
    this.block = new JoinedKmers(databases.size(), segments.sets.size());
  }

  @Override
  public void run(int partition) {
    this.partition = partition;
    lookups.forEach(lookup -> lookup.open(partition));
    reader.consume(partition, this);
    progress.advance(1);
  }

  @Override
  public void run(long[] words, int to) {
    int width = records.width();
    int from = 0;
    while (from < to) {
      int end = (int) Math.min(to, from + (long) JoinedKmers.CAPACITY * width);
      while (end < to && records.differ(words, end - width, end) == 0) {
        end += width;
      }
      clearCopies();
      gather(words, from, end);
      visit();
      sendValues(words, from, end);
      from = end;
    }
  }

  @Override
  public void flood(Consumer<Chunks> flood) {
    clearCopies();
    flood.accept(this::gather);
    visit();
    flood.accept(this::sendValues);
  }

  @Override
  public void finish() {
    out.finish();
  }

  private void clearCopies() {
    for (long[] copies : block.copies) {
      Arrays.fill(copies, 0);
    }
  }

  private void gather(long[] words, int from, int to) {
    int row = 0;
    for (int at = from, before = from; at < to; before = at, at += records.width()) {
      row += records.differ(words, before, at);
      block.heads[row] = records.head(partition, words, at);
      block.tails[row] = records.tail(words, at);
      block.copies[owners[(int) (records.payload(words, at) >>> segmentBits)]][row]++;
    }
    block.size = row + 1;
  }

  private void visit() {
    for (int database = 0; database < lookups.size(); database++) {
      lookups.get(database).find(block.heads, block.tails, block.size, block.counts[database]);
    }
    visitor.visit(block);
  }

  private void sendValues(long[] words, int from, int to) {
    long offsetMask = (1L << segmentBits) - 1;
    int row = 0;
    for (int at = from, before = from; at < to; before = at, at += records.width()) {
      row += records.differ(words, before, at);
      long place = records.payload(words, at);
      int segment = (int) (place >>> segmentBits);
      long value = block.values[owners[segment]][row];
      if (value != 0) {
        out.add(segment, (value << Segments.MAX_BITS) | (place & offsetMask));
      }
    }
  }
}
