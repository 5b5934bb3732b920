package org.merq.count;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Gathers super-k-mers, each with its count, and orders them by a counting sort on a short key. */
abstract class SuperKmerSorter {
  final SuperKmerFormat format;

  /** Words in an entry. */
  final int stride;

  long[] entries = {};
  int filled;

  /** After {@link #sort}: the entries, and where those of each key end. */
  long[] sorted = {};

  int[] ends = {};

  private final int maxWords;
  private int[] keys = {};

  SuperKmerSorter(SuperKmerFormat format, long maxWords) {
    this.format = format;
    this.stride = format.words() + 1;
    this.maxWords = (int) maxWords;
  }

  /** The key, of so many bits, of the entry at this index. */
  abstract int key(int at, int bits);

  /** Passes the entries on, and empties the buffer. It is also called when that is full. */
  abstract void flush();

  final void add(long[] words, int from, int to) {
    if (filled >= maxWords) {
      flush();
    }
    if (filled + to - from > entries.length) {
      entries = Arrays.copyOf(entries, Math.min(2 * filled, maxWords) + to - from);
    }
    System.arraycopy(words, from, entries, filled, to - from);
    filled += to - from;
  }

  final void sort(int bits) {
    if (sorted.length < entries.length) {
      sorted = new long[entries.length];
      keys = new int[entries.length / stride];
    }
    ends = IntArrays.ensureCapacity(ends, (1 << bits) + 1);
    Arrays.fill(ends, 0, (1 << bits) + 1, 0);
    for (int at = 0, entry = 0; at < filled; at += stride, entry++) {
      keys[entry] = key(at, bits);
      ends[keys[entry] + 1] += stride;
    }
    for (int key = 1; key < 1 << bits; key++) {
      ends[key] += ends[key - 1];
    }
    for (int at = 0, entry = 0; at < filled; at += stride, entry++) {
      int place = ends[keys[entry]];
      ends[keys[entry]] = place + stride;
      sorted[place] = entries[at];
      sorted[place + 1] = entries[at + 1];
      for (int word = 2; word < stride; word++) {
        sorted[place + word] = entries[at + word];
      }
    }
  }
}
