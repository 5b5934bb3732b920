package org.merq.db;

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
  static final class Blocks {
    final long[] firstHeads;
    final long[] starts;

    private Blocks(long[] firstHeads, long[] starts) {
      this.firstHeads = firstHeads;
      this.starts = starts;
    }

    /** The last block that starts at or before a head; -1 if none does. */
    int lastAtOrBefore(long head) {
      int low = 0;
      for (int high = firstHeads.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (Long.compareUnsigned(firstHeads[middle], head) <= 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low - 1;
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
        int length = layout.checksumAt(database.spec().k()) + BlockLayout.CHECKSUM_BYTES;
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
