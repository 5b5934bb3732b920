package org.merq.count;

import org.merq.kmer.Kmers;
import org.merq.sort.Chunks;
import org.merq.sort.Packer;

/**
 * The form in which super-k-mers go to disk: frames of distinct ones, ordered by a prefix of their
 * bits. A frame's first word has its number of entries, the prefix's width, and the first prefix.
 * An entry has the rise of its prefix in unary, its count in Elias's gamma code, its number of
 * k-mers, and its remaining bits.
 */
final class SuperKmerFrames {
  /** An entry but for the rise: a count, a length, and four words. */
  private static final int MAX_ENTRY_BITS = 7 * Long.SIZE;

  private static final int BATCH = 256;

  private final SuperKmerFormat format;
  private final int k;
  private final int width;
  private final int lengthBits;
  private final long[] masks;
  private final long[] lengthMarks;
  private final long[] batch;

  SuperKmerFrames(SuperKmerFormat format) {
    this.format = format;
    k = format.k();
    width = format.words();
    lengthBits = lengthBits(format);
    masks = format.masks();
    lengthMarks = format.lengthMarks();
    batch = new long[BATCH * (width + 1)];
  }

  static int lengthBits(SuperKmerFormat format) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(format.window());
  }

  /** The most words that {@link #write} fills for so many entries. */
  int maxWords(int entries) {
    return entries * (width + 2) + 2 * MAX_ENTRY_BITS;
  }

  /**
   * Writes frames into words that are zero, and returns how many it has filled.
   *
   * @param entries each a super-k-mer and its count, ordered by their first {@code prefixBits}
   */
  int write(long[] entries, int end, int prefixBits, long[] out) {
    int stride = width + 1;
    int frame = 0;
    int bit = 0;
    for (int at = 0; at < end; frame += Packer.FRAME_WORDS) {
      int first = at;
      int prefix = (int) (entries[at] >>> -prefixBits);
      out[frame] = (long) prefixBits << 24 | prefix;
      bit = Long.SIZE * (frame + 1);
      int limit = Long.SIZE * (frame + Packer.FRAME_WORDS) - 2 * MAX_ENTRY_BITS;
      for (; at < end; at += stride) {
        int next = (int) (entries[at] >>> -prefixBits);
        if (bit + next - prefix > limit) {
          break;
        }
        int bases = format.bases(entries[at + width - 1]);
        bit = writeEntry(entries, at, bases, prefixBits, out, bit + next - prefix);
        prefix = next;
      }
      out[frame] |= (long) ((at - first) / stride) << Integer.SIZE;
    }
    // The reader looks that far past the last entry.
    return (bit + MAX_ENTRY_BITS) / Long.SIZE;
  }

  private int writeEntry(long[] entries, int at, int bases, int prefixBits, long[] out, int from) {
    long count = entries[at + width];
    int zeros = Long.numberOfLeadingZeros(count);
    int countBits = Long.SIZE - zeros;
    put(out, from, Long.MIN_VALUE);
    int bit = from + countBits;
    put(out, bit, (count << lengthBits | (bases - k)) << (zeros - lengthBits));
    bit += countBits + lengthBits;
    put(out, bit, (entries[at] & masks[bases * width]) << prefixBits);
    for (int word = 1; word < width; word++) {
      put(
          out,
          bit + Long.SIZE * word - prefixBits,
          entries[at + word] & masks[bases * width + word]);
    }
    return bit + 2 * bases - prefixBits;
  }

  /** Passes on the entries of the frame that starts at index 0, each with its count. */
  void read(long[] frame, Chunks entries) {
    int prefixBits = (int) frame[0] >>> 24;
    long prefix = frame[0] & 0xffffff;
    int bit = Long.SIZE;
    for (int left = (int) (frame[0] >>> Integer.SIZE); left > 0; left -= BATCH) {
      int end = Math.min(left, BATCH) * (width + 1);
      for (int at = 0; at < end; at += width + 1) {
        int rise = zerosAt(frame, bit);
        prefix += rise;
        bit = readEntry(frame, bit + rise + 1, prefix << -prefixBits, prefixBits, at);
      }
      entries.accept(batch, 0, end);
    }
  }

  private int readEntry(long[] frame, int from, long prefix, int prefixBits, int at) {
    int zeros = Long.numberOfLeadingZeros(bitsAt(frame, from));
    int fieldBits = zeros + 1 + lengthBits;
    long field = bitsAt(frame, from + zeros) >>> -fieldBits;
    int bases = k + ((int) field & ((1 << lengthBits) - 1));
    int bit = from + zeros + fieldBits;
    int shape = bases * width;
    batch[at] = ((prefix | bitsAt(frame, bit) >>> prefixBits) & masks[shape]) | lengthMarks[shape];
    for (int word = 1; word < width; word++) {
      long bits = bitsAt(frame, bit + Long.SIZE * word - prefixBits);
      batch[at + word] = (bits & masks[shape + word]) | lengthMarks[shape + word];
    }
    batch[at + width] = field >>> lengthBits;
    return bit + 2 * bases - prefixBits;
  }

  private static int zerosAt(long[] words, int from) {
    int bit = from;
    long bits;
    while ((bits = bitsAt(words, bit)) == 0) {
      bit += Long.SIZE;
    }
    return bit - from + Long.numberOfLeadingZeros(bits);
  }

  private static void put(long[] words, int bit, long bits) {
    words[bit >>> 6] |= bits >>> bit;
    words[(bit >>> 6) + 1] |= bits << 1 << ~bit;
  }

  /** The 64 bits from one on, counted from the top of each word. */
  private static long bitsAt(long[] words, int bit) {
    return Kmers.shiftIn(words[bit >>> 6], words[(bit >>> 6) + 1], bit & 63);
  }
}
