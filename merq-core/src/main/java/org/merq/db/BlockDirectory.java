package org.merq.db;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongComparator;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.LongStream;
import org.merq.kmer.Kmers;

/**
 * Where a database's blocks lie, and the head that each starts with: 16 bytes for each 4,096
 * k-mers. A partition's headers are read when it is first asked for, by any thread.
 */
final class BlockDirectory {
  private final KmerDatabase database;
  private final AtomicReferenceArray<Blocks> partitions =
      new AtomicReferenceArray<>(Kmers.PARTITIONS);

  /** The blocks of one partition. The last of the starts is the partition's end. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Blocks(long[] firstHeads, long[] starts) {
    /** The last block that starts at or before a head; -1 if none does. */
    int lastAtOrBefore(long head) {
      // No head is called equal, so the search ends just past those that are.
      LongComparator order = (a, b) -> Long.compareUnsigned(a, b) > 0 ? 1 : -1;
      return ~LongArrays.binarySearch(firstHeads, head, order) - 1;
    }
  }

  BlockDirectory(KmerDatabase database) {
    this.database = database;
  }

  Blocks of(int partition) {
    Blocks blocks = partitions.get(partition);
    if (blocks == null) {
      blocks = read(partition);
      partitions.set(partition, blocks);
    }
    return blocks;
  }

  private Blocks read(int partition) {
    LongStream.Builder heads = LongStream.builder();
    LongStream.Builder starts = LongStream.builder();
    byte[] header = new byte[BlockLayout.HEADER_BYTES];
    long position = database.start(partition);
    long end = database.start(partition + 1);
    try {
      while (position < end) {
        database.read(position, ByteBuffer.wrap(header));
        BlockLayout layout = BlockLayout.read(header, 0);
        int length = layout.bytes(database.spec().k());
        DamageException.require(length <= end - position, "a block runs past its partition");
        heads.add(layout.firstHead());
        starts.add(position);
        position += length;
      }
    } catch (DamageException e) {
      throw e.at(database.file(), position);
    }
    return new Blocks(heads.build().toArray(), starts.add(end).build().toArray());
  }
}
