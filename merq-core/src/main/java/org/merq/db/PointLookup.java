package org.merq.db;

import org.merq.kmer.Kmers;

/**
 * Finds the counts of single k-mers, in any order, for one thread. Each costs one read of a block,
 * which is searched without decoding it. For a large share of a database {@link SortedLookup} is
 * faster.
 */
public final class PointLookup {
  private final KmerDatabase database;
  private final int k;
  private final byte[] bytes = new byte[BlockLayout.MAX_BYTES + Bits.SLACK];

  PointLookup(KmerDatabase database) {
    this.database = database;
    this.k = database.spec().k();
  }

  /** The count of a canonical k-mer; zero if it is absent. */
  public long count(long head, long tail) {
    BlockDirectory.Blocks blocks = database.blocks(Kmers.partition(head));
    for (int block = blocks.lastAtOrBefore(head); block >= 0; block--) {
      BlockLayout layout = database.readBlock(blocks, block, bytes);
      int index = indexOf(layout, head, tail);
      if (index >= 0) {
        return countAt(layout, index);
      }
      // Above k=32, the k-mers of one head may begin in an earlier block.
      if (layout.firstHead() != head) {
        break;
      }
    }
    return 0;
  }

  /** In Elias–Fano form, the heads whose high part is h are the ones after the h-th zero. */
  private int indexOf(BlockLayout layout, long head, long tail) {
    long offset = (head - layout.firstHead()) >>> BlockLayout.headShift(k);
    long high = offset >>> layout.lowBits();
    int bits = 8 * layout.highBytes();
    if (high >= bits) {
      return -1;
    }
    int highsAt = layout.highsAt();
    int tailBits = BlockLayout.tailBits(k);
    long low = offset & Bits.lowMask(layout.lowBits());
    for (int bit = afterZeros(highsAt, (int) high, bits);
        bit < bits && field(highsAt, 1, bit) == 1;
        bit++) {
      int index = bit - (int) high;
      if (field(BlockLayout.HEADER_BYTES, layout.lowBits(), index) == low
          && (tailBits == 0 || field(layout.tailsAt(), tailBits, index) << -tailBits == tail)) {
        return index;
      }
    }
    return -1;
  }

  /** The bit after so many zeros of a bitmap; at least {@code bits} if it has too few. */
  private int afterZeros(int at, int zeros, int bits) {
    int left = zeros;
    for (int bit = 0; left > 0 && bit < bits; bit += Long.SIZE) {
      long word = ~Bits.word(bytes, at + bit / 8);
      if (Long.bitCount(word) >= left) {
        for (; left > 1; left--) {
          word &= word - 1;
        }
        return bit + Long.numberOfTrailingZeros(word) + 1;
      }
      left -= Long.bitCount(word);
    }
    return zeros == 0 ? 0 : bits;
  }

  private long countAt(BlockLayout layout, int index) {
    int flagsAt = layout.flagsAt(k);
    if (layout.raised() == 0 || field(flagsAt, 1, index) == 0) {
      return layout.leastCount();
    }
    int raisedAt = layout.raisedAt(k);
    int rank = BlockDecoder.countBits(bytes, flagsAt, index);
    long excess = field(raisedAt, layout.countBits(), rank);
    if (excess == 0) {
      int escaped = 0;
      for (int i = 0; i < rank; i++) {
        escaped += field(raisedAt, layout.countBits(), i) == 0 ? 1 : 0;
      }
      excess = Bits.word(bytes, layout.escapedAt(k) + Long.BYTES * escaped);
    }
    return layout.leastCount() + excess;
  }

  private long field(int at, int bits, int index) {
    int bit = index * Bits.storedWidth(bits);
    return (Bits.word(bytes, at + (bit >>> 3)) >>> (bit & 7)) & Bits.lowMask(bits);
  }
}
