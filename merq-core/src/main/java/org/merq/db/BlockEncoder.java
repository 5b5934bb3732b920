package org.merq.db;

import java.util.Arrays;

/** Encodes one block: heads in Elias–Fano form, and counts as a frame with escapes. */
final class BlockEncoder {
  private final int k;
  private final byte[] bytes = new byte[BlockLayout.MAX_BYTES + Bits.SLACK];
  private final long[] fields = new long[BlockLayout.MAX_KMERS];
  private final long[] escapes = new long[BlockLayout.MAX_KMERS];
  private final long[] bitmap = new long[BlockLayout.MAX_HIGH_BYTES / Long.BYTES];
  private final int[] widths = new int[65];

  BlockEncoder(int k) {
    this.k = k;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Returns the number of {@link #bytes} that the block takes. */
  int encode(long[] heads, long[] tails, long[] counts, int size) {
    int shift = BlockLayout.headShift(k);
    long range = (heads[size - 1] - heads[0]) >>> shift;
    int lowBits = 63 - Long.numberOfLeadingZeros((range / size) | 1);
    int highBytes = Bits.bytesFor(size + (int) (range >>> lowBits), 1);
    int at = encodeHeads(heads, size, lowBits, highBytes);
    if (k > 32) {
      for (int i = 0; i < size; i++) {
        fields[i] = tails[i] >>> (64 - BlockLayout.tailBits(k));
      }
      at = Bits.pack(fields, size, BlockLayout.tailBits(k), bytes, at);
    }
    long least = least(counts, size);
    int raised = collectRaised(counts, size, least);
    int countBits = cheapestWidth(raised);
    int escaped = escape(raised, countBits);
    if (raised > 0) {
      at = putBitmap(at, Bits.bytesFor(size, 1));
      at = Bits.pack(fields, raised, countBits, bytes, at);
      at = Bits.pack(escapes, escaped, 64, bytes, at);
    }
    new BlockLayout(size, raised, escaped, highBytes, lowBits, countBits, heads[0], least)
        .write(bytes);
    Bits.putWord(bytes, at, Bits.checksum(bytes, 0, at));
    return at + BlockLayout.CHECKSUM_BYTES;
  }

  private int encodeHeads(long[] heads, int size, int lowBits, int highBytes) {
    int shift = BlockLayout.headShift(k);
    long first = heads[0];
    Arrays.fill(bitmap, 0);
    // The word being filled stays in a register: reading it back would stall on the last store.
    long word = 0;
    int wordIndex = 0;
    for (int i = 0; i < size; i++) {
      long offset = (heads[i] - first) >>> shift;
      fields[i] = offset;
      int bit = (int) (offset >>> lowBits) + i;
      word = (word & ~((wordIndex - (bit >>> 6)) >> 31)) | (1L << bit);
      wordIndex = bit >>> 6;
      bitmap[wordIndex] = word;
    }
    return putBitmap(Bits.pack(fields, size, lowBits, bytes, BlockLayout.HEADER_BYTES), highBytes);
  }

  private int putBitmap(int at, int length) {
    Bits.pack(bitmap, (length + 7) / 8, 64, bytes, at);
    return at + length;
  }

  private static long least(long[] counts, int size) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < size && least > 1; i++) {
      least = Math.min(least, counts[i]);
    }
    return least;
  }

  /** Flags the counts above the least, and gathers their excess in {@link #fields}. */
  private int collectRaised(long[] counts, int size, long least) {
    int raised = 0;
    for (int start = 0; start < size; start += 64) {
      long flags = 0;
      for (int i = start, end = Math.min(size, start + 64); i < end; i++) {
        long excess = counts[i] - least;
        long flag = -excess >>> 63;
        fields[raised] = excess;
        raised += (int) flag;
        flags |= flag << i;
      }
      bitmap[start >>> 6] = flags;
    }
    return raised;
  }

  private int cheapestWidth(int raised) {
    Arrays.fill(widths, 0);
    for (int i = 0; i < raised; i++) {
      widths[64 - Long.numberOfLeadingZeros(fields[i])]++;
    }
    int best = 0;
    int bestCost = raised * 64;
    for (int bits = 1, wider = raised; bits <= BlockLayout.MAX_COUNT_BITS; bits++) {
      wider -= widths[bits];
      int cost = raised * bits + wider * 64;
      if (cost < bestCost) {
        best = bits;
        bestCost = cost;
      }
    }
    return best;
  }

  /** An excess that is too wide leaves a zero in its field. */
  private int escape(int raised, int countBits) {
    int escaped = 0;
    for (int i = 0; i < raised; i++) {
      if (fields[i] >>> countBits != 0) {
        escapes[escaped++] = fields[i];
        fields[i] = 0;
      }
    }
    return escaped;
  }
}
