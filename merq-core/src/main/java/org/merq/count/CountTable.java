package org.merq.count;

import org.merq.sort.Chunks;

/**
 * Sums weights by key, in an open-addressed table that is kept just large enough, and so in cache.
 * A slot is a key of one or more words and then its count; a count of zero marks it empty. Adding
 * never checks for room: {@link #reserve} does, for many additions at once.
 */
final class CountTable {
  private static final long MIX = 0x9e3779b97f4a7c15L;
  private static final int LEAST_BITS = 15;
  private static final int MOST_BITS = 27;

  /** The most additions that may be reserved at once. */
  static final int MOST_RESERVED = 1 << (LEAST_BITS - 3);

  private final int width;
  private final int stride;
  private final int mostBits;
  private final Chunks drain;
  private final long[] drained;
  private long[] slots;
  private int[] used;
  private int size;
  private int bits = LEAST_BITS;

  /** {@code drain} gets slots, in no order; a key comes again if the table has filled up. */
  CountTable(int width, long bytes, Chunks drain) {
    this.width = width;
    this.stride = width + 1;
    this.drain = drain;
    // While it grows, the table half its size is still there.
    long mostSlots = bytes * 2 / 3 / (stride * Long.BYTES + Integer.BYTES / 2);
    mostBits = Math.max(LEAST_BITS, Math.min(MOST_BITS, 63 - Long.numberOfLeadingZeros(mostSlots)));
    drained = new long[64 * stride];
    slots = new long[stride << bits];
    used = new int[(1 << (bits - 1)) + 1];
  }

  void reserve(int additions) {
    if (size + additions > 1 << (bits - 1)) {
      if (bits < mostBits) {
        grow();
      } else {
        drain();
      }
    }
  }

  void add(long key, long weight) {
    long[] slots = this.slots;
    int at = (int) ((key * MIX) >>> (64 - bits)) * 2;
    while (collides(slots[at] ^ key, slots[at + 1])) {
      at = (at + 2) & ((2 << bits) - 1);
    }
    slots[at] = key;
    increase(at, at + 1, weight);
  }

  void add(long first, long second, long weight) {
    long[] slots = this.slots;
    int slot = (int) ((mix(first, second) * MIX) >>> (64 - bits));
    while (collides(
        (slots[3 * slot] ^ first) | (slots[3 * slot + 1] ^ second), slots[3 * slot + 2])) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    slots[3 * slot] = first;
    slots[3 * slot + 1] = second;
    increase(3 * slot, 3 * slot + 2, weight);
  }

  /** Adds the key at {@code words[from]}, of any width. */
  void add(long[] words, int from, long weight) {
    if (width == 1) {
      add(words[from], weight);
    } else if (width == 2) {
      add(words[from], words[from + 1], weight);
    } else {
      addWide(words[from], words[from + 1], words[from + 2], words[from + width - 1], weight);
    }
  }

  /** With three words, the third is also the last. */
  private void addWide(long first, long second, long third, long last, long weight) {
    long[] slots = this.slots;
    int slot = (int) ((mix(mix(mix(first, second), third), last) * MIX) >>> (64 - bits));
    int at = slot * stride;
    while (collides(
        (slots[at] ^ first)
            | (slots[at + 1] ^ second)
            | (slots[at + 2] ^ third)
            | (slots[at + width - 1] ^ last),
        slots[at + width])) {
      slot = (slot + 1) & ((1 << bits) - 1);
      at = slot * stride;
    }
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = third;
    slots[at + width - 1] = last;
    increase(at, at + width, weight);
  }

  /** Hands over every slot and empties the table. */
  void drain() {
    for (int start = 0; start < size; start += 64) {
      int length = 0;
      for (int i = start, end = Math.min(size, start + 64); i < end; i++, length += stride) {
        int at = used[i];
        drained[length] = slots[at];
        drained[length + 1] = slots[at + 1];
        for (int word = 2; word < stride; word++) {
          drained[length + word] = slots[at + word];
        }
        slots[at + width] = 0;
      }
      drain.accept(drained, 0, length);
    }
    if (bits > LEAST_BITS && size < 1 << (bits - 4)) {
      bits--;
    }
    size = 0;
  }

  private static long mix(long first, long second) {
    return Long.rotateLeft(first * MIX, 29) + second;
  }

  /** One branch for "taken, by another key": whether a key is new cannot be predicted. */
  private static boolean collides(long difference, long count) {
    return ((difference | -difference) & -count) < 0;
  }

  private void increase(int at, int countAt, long weight) {
    long count = slots[countAt];
    slots[countAt] = count + weight;
    used[size] = at;
    size += (int) ((count - 1) >>> 63);
  }

  private void grow() {
    long[] oldSlots = slots;
    int[] oldUsed = used;
    int oldSize = size;
    bits++;
    size = 0;
    if (slots.length < stride << bits) {
      slots = new long[stride << bits];
      used = new int[(1 << (bits - 1)) + 1];
    } else {
      // Reusing the array of an earlier, larger bin spares the garbage collector.
      oldSlots = new long[oldSize * stride];
      for (int i = 0; i < oldSize; i++) {
        System.arraycopy(slots, used[i], oldSlots, i * stride, stride);
        slots[used[i] + width] = 0;
        used[i] = i * stride;
      }
    }
    for (int i = 0; i < oldSize; i++) {
      add(oldSlots, oldUsed[i], oldSlots[oldUsed[i] + width]);
    }
  }
}
