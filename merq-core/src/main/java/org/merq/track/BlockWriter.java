package org.merq.track;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;
import org.merq.copies.WindowSink;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** Writes one level of a bigWig: blocks that follow one another in the genome, and their R-tree. */
abstract class BlockWriter implements WindowSink, AutoCloseable {
  /** Where a level's blocks and their index start, and the count that precedes the blocks. */
  record Level(long data, long index, long count) {}

  private static final int MAGIC = 0x2468ACE0;
  private static final int BRANCH_BYTES = 24;
  private static final int LEAF_BYTES = 32;

  final BinaryOutput out;
  private final long dataOffset;
  private final int itemsPerBlock;
  private final LongSpill blocks;

  /** For each leaf, the first and the last place that it covers. */
  private final LongArrayList starts = new LongArrayList();

  private final LongArrayList ends = new LongArrayList();
  long count;
  private long blockOffset;

  /** Leaves so many bytes for the count, which the first block follows. */
  BlockWriter(BinaryOutput out, int countBytes, int itemsPerBlock, Scratch scratch) {
    this.out = out;
    this.itemsPerBlock = itemsPerBlock;
    blocks = new LongSpill(scratch);
    dataOffset = out.position();
    blockOffset = out.padded(new byte[0], countBytes).position();
  }

  /** Writes the last block, and returns the level's count. */
  abstract long endBlocks();

  /** A sequence and a coordinate in one number, which is written as those two. */
  static long place(int sequence, long coordinate) {
    return (coordinate << Integer.SIZE) | sequence;
  }

  /** Enters what was written since the last block as a block between two places. */
  void endBlock(long start, long end) {
    blocks.add(start).add(end).add(blockOffset).add(out.position() - blockOffset);
    blockOffset = out.position();
    if (count++ % TreeShape.FAN_OUT == 0) {
      starts.add(start);
      ends.add(end);
    }
    ends.set(ends.size() - 1, end);
  }

  /** Writes the signal's blocks, and then the tree. */
  Level write(Consumer<WindowSink> signal) {
    signal.accept(this);
    long counted = endBlocks();
    long offset = out.position();
    out.int32(MAGIC).int32(TreeShape.FAN_OUT).int64(count);
    writeBounds(0, count - 1);
    out.int64(offset).int32(itemsPerBlock).int32(0);
    LongSpill.Reader in = blocks.reader();
    TreeShape.write(
        out,
        count,
        BRANCH_BYTES,
        this::writeBounds,
        LEAF_BYTES,
        block -> out.int64(in.next()).int64(in.next()).int64(in.next()).int64(in.next()));
    return new Level(dataOffset, offset, counted);
  }

  @Override
  public void close() {
    blocks.close();
  }

  private void writeBounds(long first, long last) {
    out.int64(count == 0 ? 0 : starts.getLong((int) (first / TreeShape.FAN_OUT)));
    out.int64(count == 0 ? 0 : ends.getLong((int) (last / TreeShape.FAN_OUT)));
  }
}
