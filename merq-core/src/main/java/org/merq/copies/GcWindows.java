package org.merq.copies;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.merq.position.SequenceSet;

/**
 * The GC content around the k-mers of one assembly. Bases count less the farther off they lie, as
 * fewer of the fragments that hold the k-mer reach them. For one thread; fastest in order.
 */
final class GcWindows {
  /** The farthest that a window may reach to either side, in bases. */
  static final int MAX_REACH_BASES = 2048;

  private static final int TILE = 32;

  /** Two cover a scan's least segment, wherever in a tile it starts. */
  private static final int BLOCK = (1 << 15) + 2 * TILE;

  private static final int MARGIN = MAX_REACH_BASES + 4 * TILE;
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private final SequenceSet assembly;
  private final ByteBuffer letters =
      ByteBuffer.allocate(BLOCK + 2 * MARGIN + TILE).order(ByteOrder.nativeOrder());

  /** Running sums of the tiles' running sums: bases in the low half, G and C in the high half. */
  private final long[] sums = new long[(BLOCK + 4 * MARGIN) / TILE + 2];

  private int sequence = -1;
  private long blockStart;

  GcWindows(SequenceSet assembly) {
    this.assembly = assembly;
  }

  /** The share of G and C around the k-mer at a position; NaN among nothing but gaps. */
  double around(int sequence, long position, int reach) {
    if (sequence != this.sequence || position < blockStart || position >= blockStart + BLOCK) {
      load(sequence, position / TILE * TILE);
    }
    int tile = ((int) (position - blockStart) + MARGIN + assembly.spec().k() / 2) / TILE;
    long window = sums[tile + reach / TILE] - 2 * sums[tile] + sums[tile - reach / TILE];
    return (double) (window >>> Integer.SIZE) / (int) window;
  }

  private void load(int sequence, long blockStart) {
    this.sequence = sequence;
    this.blockStart = blockStart;
    long length = assembly.start(sequence + 1) - 1 - assembly.start(sequence);
    long from = Math.max(0, blockStart - MARGIN);
    int size = (int) Math.max(0, Math.min(length, blockStart + BLOCK + MARGIN) - from);
    assembly.readLetters(assembly.start(sequence) + from, letters.array(), size);
    Arrays.fill(letters.array(), size, size + TILE, (byte) 'N');
    int tile = (int) (from - blockStart + MARGIN) / TILE;
    Arrays.fill(sums, 0, tile + 1, 0);
    long running = 0;
    for (int at = 0; at < size + MARGIN; at += TILE, tile++) {
      running += at < size ? tally(at) : 0;
      sums[tile + 1] = sums[tile] + running;
    }
  }

  /** In either case, bit 3 tells N and X from the four bases, and bit 1 C and G from A and T. */
  private long tally(int from) {
    long bases = 0;
    long strong = 0;
    for (int at = from; at < from + TILE; at += Long.BYTES) {
      long word = letters.getLong(at);
      long isBase = (~word >>> 3) & EVERY_BYTE;
      bases += isBase;
      strong += (word >>> 1) & isBase;
    }
    return sumOfBytes(bases) + (sumOfBytes(strong) << Integer.SIZE);
  }

  private static long sumOfBytes(long word) {
    return (word * EVERY_BYTE) >>> (Long.SIZE - Byte.SIZE);
  }
}
