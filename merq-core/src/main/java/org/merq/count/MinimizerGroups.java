package org.merq.count;

import org.merq.kmer.Kmers;
import org.merq.sort.Chunks;

/**
 * Parts a large bin's distinct super-k-mers further by their minimizers. Equal k-mers stay
 * together, so each group can be counted in a table that fits the cache.
 */
final class MinimizerGroups extends SuperKmerSorter {
  /** A bin has only about a hundred common minimizers. */
  private static final int MAX_GROUP_BITS = 7;

  /** With fewer k-mers, finding the minimizers again costs more than the table's cache misses. */
  private static final int MIN_KMERS = 1 << 17;

  private static final int GROUP_KMERS = 1 << 14;

  private final Chunks groups;

  /** {@code groups} gets each group whole, unless the bin does not fit in so many bytes. */
  MinimizerGroups(SuperKmerFormat format, long bytes, Chunks groups) {
    // Two arrays, one that is being replaced, and the keys.
    super(format, Math.min(1 << 28, bytes / (3 * Long.BYTES + 1)));
    this.groups = groups;
  }

  @Override
  void flush() {
    long kmers = (long) (filled / stride) * (format.window() + 1) / 2;
    if (kmers < MIN_KMERS) {
      groups.accept(entries, 0, filled);
    } else {
      int bits = Math.min(MAX_GROUP_BITS, 63 - Long.numberOfLeadingZeros(kmers / GROUP_KMERS));
      sort(bits);
      for (int group = 0, from = 0; group < 1 << bits; from = ends[group++]) {
        groups.accept(sorted, from, ends[group]);
      }
    }
    filled = 0;
  }

  @Override
  int key(int at, int bits) {
    return SuperKmerFormat.spread(minimizerAt(at)) << SuperKmerFormat.BIN_BITS >>> -bits;
  }

  /**
   * Of the first k-mer, which lies in two words. The count stands in for a second that is absent.
   */
  private int minimizerAt(int at) {
    int unused = Long.SIZE - 2 * format.minimizer();
    int perWord = 33 - format.minimizer();
    int least = Integer.MAX_VALUE;
    for (int start = 0; start < format.window(); start += perWord) {
      long forward =
          start < 32
              ? Kmers.shiftIn(entries[at], entries[at + 1], 2 * start)
              : entries[at + 1] << (2 * start);
      long reverse = Kmers.reverseComplement(forward);
      int mask = (int) (-1L >>> unused);
      for (int left = Math.min(perWord, format.window() - start); left > 0; left--) {
        int canonical = Minimizers.min((int) (forward >>> unused), (int) reverse & mask);
        least = Minimizers.min(least, Minimizers.hash(canonical));
        forward <<= 2;
        reverse >>>= 2;
      }
    }
    return least;
  }
}
