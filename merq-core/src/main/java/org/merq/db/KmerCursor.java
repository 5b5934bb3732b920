package org.merq.db;

import java.nio.ByteBuffer;
import org.merq.kmer.Kmers;
import org.merq.run.Workers;

/**
 * Reads one partition of a database in order, a block at a time.
 *
 * <pre>
 * cursor.open(partition);
 * for (int size = cursor.nextBlock(); size &gt; 0; size = cursor.nextBlock()) {
 *   // use heads()[0..size), tails() and counts()
 * }
 * </pre>
 *
 * The three arrays stay the same objects. {@link Kmers} explains heads and tails.
 */
public final class KmerCursor {
  /** The most k-mers that a block holds. */
  public static final int BLOCK_KMERS = BlockLayout.MAX_KMERS;

  private static final int BUFFER_BYTES = 2 * BlockLayout.MAX_BYTES;

  private final KmerDatabase database;
  private final BlockDecoder block;
  private final byte[] buffer = new byte[BUFFER_BYTES + Bits.SLACK];
  private int at;
  private int filled;
  private int partition;
  private long position;
  private long end;
  private long kmersLeft;
  private int size;

  KmerCursor(KmerDatabase database) {
    this.database = database;
    this.block = new BlockDecoder(database.spec().k());
  }

  /** Moves to the start of a partition. */
  public void open(int partition) {
    this.partition = partition;
    position = database.start(partition);
    end = database.start(partition + 1);
    kmersLeft = database.kmersIn(partition);
    at = 0;
    filled = 0;
    size = 0;
  }

  /** Decodes the next block and returns its number of k-mers; 0 from the partition's end on. */
  public int nextBlock() {
    try {
      if (position == end) {
        DamageException.require(kmersLeft == 0, "the blocks do not match the index");
        return 0;
      }
      fill(BlockLayout.HEADER_BYTES);
      BlockLayout layout = BlockLayout.read(buffer, at);
      int length = layout.bytes(database.spec().k());
      fill(length);
      decodeInOrder(layout);
      at += length;
      position += length;
      kmersLeft -= size;
      return size;
    } catch (DamageException e) {
      throw e.at(database.file(), position);
    }
  }

  /** A worker that hands each of its partitions to a sink. */
  Workers.Worker feeding(PartitionSink sink) {
    return number -> {
      open(number);
      sink.begin(number);
      while (nextBlock() > 0) {
        sink.addBlock(heads(), tails(), counts(), size);
      }
      sink.end();
    };
  }

  public int partition() {
    return partition;
  }

  public long[] heads() {
    return block.heads;
  }

  /** All zeros up to k=32. */
  public long[] tails() {
    return block.tails;
  }

  public long[] counts() {
    return block.counts;
  }

  private void decodeInOrder(BlockLayout layout) throws DamageException {
    boolean first = size == 0;
    long lastHead = first ? 0 : block.heads[size - 1];
    long lastTail = first ? 0 : block.tails[size - 1];
    block.decode(layout, buffer, at);
    size = layout.kmers();
    DamageException.require(
        Kmers.partition(block.heads[0]) == partition
            && Kmers.partition(block.heads[size - 1]) == partition
            && (first || Kmers.compare(lastHead, lastTail, block.heads[0], block.tails[0]) < 0),
        "a block is out of place");
  }

  private void fill(int needed) throws DamageException {
    DamageException.require(needed <= end - position, "a block runs past its partition");
    int held = filled - at;
    if (held < needed) {
      System.arraycopy(buffer, at, buffer, 0, held);
      at = 0;
      filled = (int) Math.min(BUFFER_BYTES, end - position);
      database.read(position + held, ByteBuffer.wrap(buffer, held, filled - held));
    }
  }
}
