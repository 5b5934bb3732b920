package org.merq.count;

import java.util.Arrays;
import java.util.function.Consumer;
import org.merq.sort.Packer;

/**
 * Shrinks the super-k-mers that a bin spills: equal ones are counted, and the rest are ordered so
 * that their first bits need not be written.
 */
final class SuperKmerPacker implements Packer {
  /** More would spare one bit for each doubling, and the sort would leave the caches. */
  private static final int MAX_ENTRIES = 1 << 17;

  private final SuperKmerFormat format;
  private final SuperKmerFrames frames;
  private final CountTable table;
  private final int stride;
  private final int mostEntries;
  private long[] entries = {};
  private long[] sorted = {};
  private long[] packed = {};
  private int[] starts = {};
  private int filled;
  private Consumer<Words> extents = unused -> {};

  SuperKmerPacker(SuperKmerFormat format, long bytes) {
    this.format = format;
    frames = new SuperKmerFrames(format);
    stride = format.words() + 1;
    table = new CountTable(format.words(), bytes / 2, this::collect);
    mostEntries = (int) Math.min(MAX_ENTRIES, 1 + bytes / 2 / (5L * stride * Long.BYTES));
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

  private void collect(long[] slots, int from, int to) {
    if (filled >= mostEntries * stride) {
      flush();
    }
    if (filled + to - from > entries.length) {
      entries = Arrays.copyOf(entries, Math.min(2 * filled, mostEntries * stride) + to - from);
    }
    System.arraycopy(slots, from, entries, filled, to - from);
    filled += to - from;
  }

  private void flush() {
    if (filled == 0) {
      return;
    }
    if (sorted.length < entries.length) {
      sorted = new long[entries.length];
      packed = new long[frames.mostWords(entries.length / stride)];
      starts = new int[entries.length / stride + 2];
    }
    int magnitude = 31 - Integer.numberOfLeadingZeros(filled / stride);
    int prefixBits = Math.max(1, Math.min(2 * format.k(), magnitude));
    sortBy(prefixBits);
    int words = frames.write(sorted, filled, prefixBits, packed);
    extents.accept(new Words(words, chunks -> chunks.accept(packed, 0, words)));
    Arrays.fill(packed, 0, words, 0);
    filled = 0;
  }

  private void sortBy(int prefixBits) {
    int prefixes = 1 << prefixBits;
    Arrays.fill(starts, 0, prefixes + 1, 0);
    for (int at = 0; at < filled; at += stride) {
      starts[1 + (int) (entries[at] >>> -prefixBits)] += stride;
    }
    for (int prefix = 1; prefix < prefixes; prefix++) {
      starts[prefix] += starts[prefix - 1];
    }
    for (int at = 0; at < filled; at += stride) {
      int prefix = (int) (entries[at] >>> -prefixBits);
      int place = starts[prefix];
      starts[prefix] = place + stride;
      sorted[place] = entries[at];
      sorted[place + 1] = entries[at + 1];
      for (int word = 2; word < stride; word++) {
        sorted[place + word] = entries[at + word];
      }
    }
  }
}
