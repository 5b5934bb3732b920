package org.merq.track;

import java.util.ArrayList;
import java.util.List;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** A bigWig's R-tree over blocks that follow one another in the genome and in the file. */
final class BlockIndex implements AutoCloseable {
  private static final int MAGIC = 0x2468ACE0;
  private static final int BRANCH_BYTES = 24;
  private static final int LEAF_BYTES = 32;

  private final BinaryOutput out;
  private final int itemsPerBlock;
  private final LongSpill blocks;

  /** For each leaf, the first and the last place that it covers. */
  private final List<Long> starts = new ArrayList<>();

  private final List<Long> ends = new ArrayList<>();
  private long count;
  private long blockOffset;

  /** The first block starts at the output's present position. */
  BlockIndex(BinaryOutput out, int itemsPerBlock, Scratch scratch) {
    this.out = out;
    this.itemsPerBlock = itemsPerBlock;
    blocks = new LongSpill(scratch);
    blockOffset = out.position();
  }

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

  long blocks() {
    return count;
  }

  /** Writes the tree after the last block, and returns its offset. */
  long write() {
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
    return offset;
  }

  @Override
  public void close() {
    blocks.close();
  }

  private void writeBounds(long first, long last) {
    out.int64(count == 0 ? 0 : starts.get((int) (first / TreeShape.FAN_OUT)));
    out.int64(count == 0 ? 0 : ends.get((int) (last / TreeShape.FAN_OUT)));
  }
}
