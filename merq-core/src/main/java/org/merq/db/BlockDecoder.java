package org.merq.db;

import java.util.Arrays;
import org.merq.kmer.Kmers;

/** Decodes the blocks that {@link BlockEncoder} writes, refusing any that it could not have. */
final class BlockDecoder {
  final long[] heads = new long[BlockLayout.MAX_KMERS];
  final long[] tails = new long[BlockLayout.MAX_KMERS];
  final long[] counts = new long[BlockLayout.MAX_KMERS];
  private final long[] excesses = new long[BlockLayout.MAX_KMERS];
  private final int k;

  BlockDecoder(int k) {
    this.k = k;
  }

  void decode(BlockLayout layout, byte[] bytes, int start) throws DamageException {
    BlockLayout.requireChecksum(bytes, start, layout.bytes(k));
    int size = layout.kmers();
    DamageException.require(
        countBits(bytes, start + layout.highsAt(), 8 * layout.highBytes()) == size
            && (layout.raised() == 0
                || countBits(bytes, start + layout.flagsAt(k), size) == layout.raised()),
        "a block does not match its header");
    if (k > 32) {
      int bits = BlockLayout.tailBits(k);
      Bits.unpack(bytes, start + layout.tailsAt(), bits, tails, size);
      for (int i = 0; i < size; i++) {
        tails[i] <<= 64 - bits;
      }
    }
    decodeHeads(layout, bytes, start);
    DamageException.require(isSorted(size), "a block is out of order");
    Arrays.fill(counts, 0, size, layout.leastCount());
    if (layout.raised() > 0) {
      readExcesses(layout, bytes, start);
      raiseCounts(layout, bytes, start + layout.flagsAt(k));
    }
  }

  static int countBits(byte[] bytes, int at, int bits) {
    int ones = 0;
    for (int bit = 0; bit < bits; bit += 64) {
      ones += Long.bitCount(bitmapWord(bytes, at, bit, bits));
    }
    return ones;
  }

  private static long bitmapWord(byte[] bytes, int at, int bit, int bits) {
    return Bits.word(bytes, at + bit / 8) & Bits.lowMask(Math.min(64, bits - bit));
  }

  private void decodeHeads(BlockLayout layout, byte[] bytes, int start) {
    int lowBits = layout.lowBits();
    int shift = BlockLayout.headShift(k);
    long first = layout.firstHead() >>> shift;
    int highsAt = start + layout.highsAt();
    int bits = 8 * layout.highBytes();
    long[] heads = this.heads;
    Bits.unpack(bytes, start + BlockLayout.HEADER_BYTES, lowBits, heads, layout.kmers());
    for (int bit = 0, i = 0; bit < bits; bit += 64) {
      for (long word = bitmapWord(bytes, highsAt, bit, bits); word != 0; word &= word - 1, i++) {
        long high = (long) bit + Long.numberOfTrailingZeros(word) - i;
        heads[i] = (first + ((high << lowBits) | heads[i])) << shift;
      }
    }
  }

  private boolean isSorted(int size) {
    for (int i = 1; i < size; i++) {
      if (heads[i] + Long.MIN_VALUE <= heads[i - 1] + Long.MIN_VALUE
          && Kmers.compare(heads[i], tails[i], heads[i - 1], tails[i - 1]) <= 0) {
        return false;
      }
    }
    return true;
  }

  private void readExcesses(BlockLayout layout, byte[] bytes, int start) throws DamageException {
    Bits.unpack(bytes, start + layout.raisedAt(k), layout.countBits(), excesses, layout.raised());
    int escaped = 0;
    long faults = 0;
    for (int i = 0; i < layout.raised(); i++) {
      if (excesses[i] == 0) {
        DamageException.require(escaped < layout.escaped(), "a block lacks a count");
        excesses[i] = Bits.word(bytes, start + layout.escapedAt(k) + Long.BYTES * escaped++);
      }
      faults |= excesses[i] | (excesses[i] + layout.leastCount());
    }
    DamageException.require(faults >= 0, "a block holds an impossible count");
  }

  private void raiseCounts(BlockLayout layout, byte[] bytes, int flagsAt) {
    int size = layout.kmers();
    long least = layout.leastCount();
    for (int bit = 0, next = 0; bit < size; bit += 64) {
      for (long word = bitmapWord(bytes, flagsAt, bit, size); word != 0; word &= word - 1) {
        counts[bit + Long.numberOfTrailingZeros(word)] = least + excesses[next++];
      }
    }
  }
}
