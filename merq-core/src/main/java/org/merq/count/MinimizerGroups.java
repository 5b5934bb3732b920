package org.merq.count;

import java.util.Arrays;
import org.merq.kmer.Kmers;
import org.merq.sort.Chunks;

/**
 * Parts a large bin's distinct super-k-mers further by their minimizers. Equal k-mers stay
 * together, so each group can be counted in a table that fits the cache.
 */
final class MinimizerGroups {
  /** A bin has only about a hundred common minimizers. */
  private static final int MAX_GROUP_BITS = 7;

  /** With fewer k-mers, finding the minimizers again costs more than the table's cache misses. */
  private static final int MIN_KMERS = 1 << 17;

  private static final int GROUP_KMERS = 1 << 14;

  private final SuperKmerFormat format;
  private final int stride;
  private final int mostWords;
  private final Chunks groups;
  private final int[] ends = new int[(1 << MAX_GROUP_BITS) + 1];
  private long[] entries = {};
  private long[] sorted = {};
  private byte[] owners = {};
  private int filled;

  /** {@code groups} gets each group whole, unless the bin does not fit in so many bytes. */
  MinimizerGroups(SuperKmerFormat format, long bytes, Chunks groups) {
    this.format = format;
    this.stride = format.words() + 1;
    this.groups = groups;
    // Two arrays, and one that is being replaced.
    mostWords = (int) Math.min(1 << 28, bytes / (3 * Long.BYTES));
  }

  /** Takes super-k-mers, each with its count. */
  void add(long[] words, int from, int to) {
    if (filled >= mostWords) {
      flush();
    }
    if (filled + to - from > entries.length) {
      entries = Arrays.copyOf(entries, Math.min(2 * filled, mostWords) + to - from);
    }
    System.arraycopy(words, from, entries, filled, to - from);
    filled += to - from;
  }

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

  private void sort(int bits) {
    if (sorted.length < entries.length) {
      sorted = new long[entries.length];
      owners = new byte[entries.length / stride];
    }
    Arrays.fill(ends, 0);
    for (int at = 0, entry = 0; at < filled; at += stride, entry++) {
      int group = SuperKmerFormat.spread(minimizerAt(at)) << SuperKmerFormat.BIN_BITS >>> -bits;
      owners[entry] = (byte) group;
      ends[group + 1] += stride;
    }
    for (int group = 1; group < ends.length; group++) {
      ends[group] += ends[group - 1];
    }
    for (int at = 0, entry = 0; at < filled; at += stride, entry++) {
      int place = ends[owners[entry]];
      ends[owners[entry]] = place + stride;
      sorted[place] = entries[at];
      sorted[place + 1] = entries[at + 1];
      for (int word = 2; word < stride; word++) {
        sorted[place + word] = entries[at + word];
      }
    }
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
