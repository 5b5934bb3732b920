package org.merq.count;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import org.merq.seq.compression.Words;
import org.merq.sort.Packer;

/**
 * Shrinks the super-k-mers that a bin spills: equal ones are counted, and the rest are ordered so
 * that their first bits need not be written.
 */
final class SuperKmerPacker extends SuperKmerSorter implements Packer {
  /** More would spare one bit for each doubling, and the sort would leave the caches. */
  private static final int MAX_ENTRIES = 1 << 17;

  private final SuperKmerFrames frames;
  private final CountTable table;

  private long[] packed = {};

  private Consumer<Words> extents = unused -> {};

  SuperKmerPacker(SuperKmerFormat format, long bytes) {
    super(format, Math.min(MAX_ENTRIES * (format.words() + 1L), 1 + bytes / 2 / (5 * Long.BYTES)));
    frames = new SuperKmerFrames(format);
    table = new CountTable(format.words(), bytes / 2, this::add);
  }

  /** About the bits of a super-k-mer that has no equal, in an extent of a few thousand. */
  static double bitsOfUnique(SuperKmerFormat format) {
    int prefixBits = 12;
    int riseAndCountBits = 3;
    double bases = format.k() + (format.window() - 1) / 2.0;
    return 2 * bases - prefixBits + riseAndCountBits + SuperKmerFrames.lengthBits(format);
  }

  @Override
  public void pack(Words records, Consumer<Words> extents) {
    this.extents = extents;
    table.expect(records.count());
    records.source().accept(table::addKeys);
    table.drain();
    flush();
  }

  @Override
  void flush() {
    if (filled == 0) {
      return;
    }
    packed = LongArrays.ensureCapacity(packed, frames.maxWords(entries.length / stride));
    int magnitude = 31 - Integer.numberOfLeadingZeros(filled / stride);
    int prefixBits = Math.max(1, Math.min(2 * format.k(), magnitude));
    sort(prefixBits);
    int words = frames.write(sorted, filled, prefixBits, packed);
    extents.accept(new Words(words, chunks -> chunks.accept(packed, 0, words)));
    Arrays.fill(packed, 0, words, 0);
    filled = 0;
  }

  @Override
  int key(int at, int prefixBits) {
    return (int) (entries[at] >>> -prefixBits);
  }
}
