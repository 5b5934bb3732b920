package org.merq.sort;

import java.util.Arrays;
import org.merq.kmer.Kmers;

/**
 * Sorts records by their leading bits. Radix passes order just enough bits to separate most
 * records, and the few groups left out of order are then finished one by one.
 */
final class RadixSorter {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int SPARE_BITS = 7;
  private static final int INSERTION_LIMIT = 24;

  private final int width;
  private final int keyBits;
  private final long[] keyMasks;
  private final int[] starts = new int[1 << MAX_DIGIT_BITS];
  private long[] spare = new long[0];

  RadixSorter(int width, int keyBits) {
    this.width = width;
    this.keyBits = keyBits;
    this.keyMasks = new long[Math.max(1, (keyBits + 63) / 64)];
    Arrays.setAll(keyMasks, word -> Kmers.topBits(keyBits - 64 * word));
  }

  /** Sorts the records in {@code words[0..to)}. */
  void sort(long[] words, int to) {
    if (spare.length < to) {
      spare = new long[words.length];
    }
    sort(words, 0, to, 0);
  }

  /** The records agree in their first {@code equalBits} bits. */
  private void sort(long[] words, int from, int to, int equalBits) {
    int records = (to - from) / width;
    if (records <= INSERTION_LIMIT) {
      insertionSort(words, from, to);
      return;
    }
    int word = equalBits / 64;
    int available = Math.min(keyBits, 64 * word + 64) - equalBits;
    if (available == 0) {
      return;
    }
    int magnitude = 32 - Integer.numberOfLeadingZeros(records);
    int digitLimit = Math.min(MAX_DIGIT_BITS, magnitude);
    int passes = (Math.min(available, magnitude + SPARE_BITS) + digitLimit - 1) / digitLimit;
    int bits = Math.min(available, passes * digitLimit);
    int shift = 64 - equalBits % 64 - bits;
    long[] source = words;
    long[] target = spare;
    for (int pass = 0, left = bits; pass < passes; pass++) {
      int digitBits = left / (passes - pass);
      countDigits(source, from, to, word, shift + bits - left, (1 << digitBits) - 1);
      scatter(source, target, from, to, word, shift + bits - left, (1 << digitBits) - 1);
      left -= digitBits;
      long[] swap = source;
      source = target;
      target = swap;
    }
    if (passes % 2 == 1) {
      System.arraycopy(source, from, words, from, to - from);
    }
    if (equalBits + bits < keyBits) {
      finishGroups(words, from, to, word, shift, equalBits + bits);
    }
  }

  private void countDigits(long[] words, int from, int to, int word, int shift, int mask) {
    int[] starts = this.starts;
    Arrays.fill(starts, 0, mask + 1, 0);
    if (width == 1) {
      for (int at = from; at < to; at++) {
        starts[(int) (words[at] >>> shift) & mask]++;
      }
    } else {
      for (int at = from + word; at < to; at += width) {
        starts[(int) (words[at] >>> shift) & mask] += width;
      }
    }
    for (int digit = 0, start = from; digit <= mask; digit++) {
      int size = starts[digit];
      starts[digit] = start;
      start += size;
    }
  }

  private void scatter(
      long[] source, long[] target, int from, int to, int word, int shift, int mask) {
    int[] starts = this.starts;
    if (width == 1) {
      for (int at = from; at < to; at++) {
        long record = source[at];
        target[starts[(int) (record >>> shift) & mask]++] = record;
      }
      return;
    }
    // A record has two or three words; with two, the last is simply copied twice.
    int last = width - 1;
    for (int at = from; at < to; at += width) {
      int digit = (int) (source[at + word] >>> shift) & mask;
      int place = starts[digit];
      starts[digit] = place + width;
      target[place] = source[at];
      target[place + 1] = source[at + 1];
      target[place + last] = source[at + last];
    }
  }

  private void finishGroups(long[] words, int from, int to, int word, int shift, int sortedBits) {
    int at = from + width;
    while (at < to) {
      if (precedes(words, at, at - width)) {
        long group = words[at + word] >>> shift;
        int start = at - width;
        while (start > from && words[start - width + word] >>> shift == group) {
          start -= width;
        }
        while (at < to && words[at + word] >>> shift == group) {
          at += width;
        }
        sort(words, start, at, sortedBits);
      } else {
        at += width;
      }
    }
  }

  private void insertionSort(long[] words, int from, int to) {
    for (int next = from + width; next < to; next += width) {
      for (int at = next; at > from && precedes(words, at, at - width); at -= width) {
        for (int i = at; i < at + width; i++) {
          long swap = words[i];
          words[i] = words[i - width];
          words[i - width] = swap;
        }
      }
    }
  }

  private boolean precedes(long[] words, int first, int second) {
    long a = words[first] & keyMasks[0];
    long b = words[second] & keyMasks[0];
    if (keyMasks.length > 1 && a == b) {
      a = words[first + 1] & keyMasks[1];
      b = words[second + 1] & keyMasks[1];
    }
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }
}
