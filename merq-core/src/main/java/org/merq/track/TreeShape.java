package org.merq.track;

import java.util.function.LongConsumer;

/**
 * The layout that both of a bigWig's trees share: sorted items in leaves, and levels of branches
 * above them, stored from the root down. Every node but a level's last is full.
 */
final class TreeShape {
  static final int FAN_OUT = 256;

  private static final int NODE_HEADER_BYTES = 4;

  private TreeShape() {}

  /** Writes the part of a branch's entry that precedes the child's offset. */
  interface Branch {
    /** The child leads to the items from {@code first} to {@code last}, both included. */
    void write(long first, long last);
  }

  /**
   * Writes the nodes. The sizes are those of a whole entry; {@code leaf} gets each item in turn.
   */
  static void write(
      BinaryOutput out,
      long items,
      int branchBytes,
      Branch branch,
      int leafBytes,
      LongConsumer leaf) {
    long itemsPerEntry = 1;
    while (itemsPerEntry * FAN_OUT < items) {
      itemsPerEntry *= FAN_OUT;
    }
    for (; itemsPerEntry > 1; itemsPerEntry /= FAN_OUT) {
      long span = itemsPerEntry;
      long entries = divideUp(items, span);
      long children =
          out.position() + divideUp(entries, FAN_OUT) * NODE_HEADER_BYTES + entries * branchBytes;
      long childBytes =
          NODE_HEADER_BYTES + (long) FAN_OUT * (span == FAN_OUT ? leafBytes : branchBytes);
      writeLevel(
          out,
          false,
          entries,
          entry -> {
            branch.write(entry * span, Math.min(items, (entry + 1) * span) - 1);
            out.int64(children + entry * childBytes);
          });
    }
    writeLevel(out, true, items, leaf);
  }

  static long divideUp(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  private static void writeLevel(
      BinaryOutput out, boolean leaves, long entries, LongConsumer entry) {
    for (long first = 0; first == 0 || first < entries; first += FAN_OUT) {
      int size = (int) Math.min(FAN_OUT, entries - first);
      out.int8(leaves ? 1 : 0).int8(0).int16(size);
      for (int i = 0; i < size; i++) {
        entry.accept(first + i);
      }
    }
  }
}
