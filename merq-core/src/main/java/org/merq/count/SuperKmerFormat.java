package org.merq.count;

import java.util.Arrays;
import org.merq.kmer.Kmers;

/**
 * How a super-k-mer, a run of k-mers that share a minimizer, is packed. Bases fill the words from
 * the top. In a single word one set bit follows the last base; otherwise the last byte is the
 * number of bases.
 *
 * @param minimizer bases in a minimizer
 */
record SuperKmerFormat(int k, int minimizer, int words) {
  static final int BIN_BITS = 12;
  static final int BINS = 1 << BIN_BITS;
  private static final int BIN_MIX = 0x85ebca6b;

  /** Shorter minimizers give longer runs, but too few kinds to fill the bins evenly. */
  static SuperKmerFormat of(int k) {
    int minimizer = Math.min(k, Math.max(8, Math.min(11, k - 10)));
    int bits = 2 * (2 * k - minimizer);
    return new SuperKmerFormat(k, minimizer, bits < 64 ? 1 : (bits + Byte.SIZE + 63) / 64);
  }

  /** A minimizer's hash is a low one. This fills its top bits again, which choose the bin. */
  static int spread(int hash) {
    return hash * BIN_MIX;
  }

  /** The number of minimizers in a k-mer, which is also the most k-mers in a super-k-mer. */
  int window() {
    return k - minimizer + 1;
  }

  int maxBases() {
    return k + window() - 1;
  }

  /** The bits of one word that record the length. */
  long lengthMark(int bases, int word) {
    return words == 1 ? 1L << (63 - 2 * bases) : word == words - 1 ? bases : 0;
  }

  /** The bits that hold bases, by number of bases and then by word. */
  long[] masks() {
    long[] masks = new long[(maxBases() + 1) * words];
    Arrays.setAll(masks, i -> Kmers.topBits(2 * (i / words) - 64 * (i % words)));
    return masks;
  }

  /** Each {@link #lengthMark}, in the order of the {@link #masks}. */
  long[] lengthMarks() {
    long[] marks = new long[(maxBases() + 1) * words];
    Arrays.setAll(marks, i -> lengthMark(i / words, i % words));
    return marks;
  }

  int bases(long lastWord) {
    return words == 1 ? (63 - Long.numberOfTrailingZeros(lastWord)) / 2 : (int) lastWord & 0xff;
  }
}
