package org.merq.smudge;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.merq.kmer.Kmers;

/**
 * K-mers that share their first half, and which of them differ at a single base of the rest. The
 * suffixes are held from the top bit down, and must be added in order.
 */
final class NeighbourGroup {
  /** Up to this size, comparing all with all is quicker than merging. */
  private static final int SMALL = 16;

  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final int maxSum;
  private final int prefixBits;

  /** The bits of a suffix that are not the k-mer's middle base. */
  private final long offCentre;

  private long[] suffixes = new long[1024];
  private int[] counts = new int[1024];
  private int[] partners = new int[1024];
  private boolean[] offCentreNeighbour = new boolean[1024];
  private int size;

  NeighbourGroup(int k, int maxSum) {
    this.maxSum = maxSum;
    this.prefixBits = 2 * (k / 2);
    this.offCentre = k % 2 == 0 ? -1L : -1L >>> 2;
  }

  void add(long head, long tail, int count) {
    if (size == suffixes.length) {
      int capacity = size + size / 2;
      suffixes = Arrays.copyOf(suffixes, capacity);
      counts = Arrays.copyOf(counts, capacity);
      partners = Arrays.copyOf(partners, capacity);
      offCentreNeighbour = Arrays.copyOf(offCentreNeighbour, capacity);
    }
    suffixes[size] = prefixBits == 64 ? tail : Kmers.shiftIn(head, tail, prefixBits);
    counts[size] = count;
    partners[size] = NONE;
    offCentreNeighbour[size++] = false;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  long suffix(int member) {
    return suffixes[member];
  }

  int count(int member) {
    return counts[member];
  }

  /** The member's only neighbour if that has no other either; otherwise negative. */
  int partner(int member) {
    int partner = partners[member];
    return partner >= 0 && partners[partner] == member ? partner : NONE;
  }

  /** Whether some neighbour differs from the member at a base other than the middle one. */
  boolean hasOffCentreNeighbour(int member) {
    return offCentreNeighbour[member];
  }

  void findNeighbours() {
    search(0, size, 62);
  }

  /** The members of the range agree in all bits above the base at {@code shift}. */
  private void search(int from, int to, int shift) {
    if (to - from <= SMALL) {
      compareAll(from, to);
      return;
    }
    int[] starts = {from, to, to, to, to};
    for (int base = 1; base < 4; base++) {
      long lowest = (suffixes[from] & (-4L << shift)) | ((long) base << shift);
      int found =
          LongArrays.binarySearch(suffixes, starts[base - 1], to, lowest, Long::compareUnsigned);
      starts[base] = found < 0 ? ~found : found;
    }
    for (int base = 0; base < 4; base++) {
      for (int other = base + 1; other < 4; other++) {
        merge(starts[base], starts[base + 1], starts[other], starts[other + 1], ~(-1L << shift));
      }
      search(starts[base], starts[base + 1], shift - 2);
    }
  }

  /** Links the members of two ranges that are equal in the bits of {@code rest}. */
  private void merge(int from, int to, int otherFrom, int otherTo, long rest) {
    int i = from;
    int j = otherFrom;
    while (i < to && j < otherTo) {
      long difference = (suffixes[i] & rest) - (suffixes[j] & rest);
      if (difference == 0) {
        link(i, j);
      }
      int below = (int) (difference >>> 63);
      i += below;
      j += 1 - below;
    }
  }

  private void compareAll(int from, int to) {
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < to; j++) {
        long differing = suffixes[i] ^ suffixes[j];
        if (Long.bitCount((differing | (differing >>> 1)) & Kmers.LOW_BITS) == 1) {
          link(i, j);
        }
      }
    }
  }

  private void link(int i, int j) {
    if (counts[i] + counts[j] <= maxSum) {
      partners[i] = partners[i] == NONE ? j : SEVERAL;
      partners[j] = partners[j] == NONE ? i : SEVERAL;
      if (((suffixes[i] ^ suffixes[j]) & offCentre) != 0) {
        offCentreNeighbour[i] = true;
        offCentreNeighbour[j] = true;
      }
    }
  }
}
