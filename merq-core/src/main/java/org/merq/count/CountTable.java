package org.merq.count;

import org.merq.sort.Chunks;

/**
 * Sums weights by key, in an open-addressed table that is kept just large enough. A slot is a key
 * of one to four words and then its count; a count of zero marks it empty.
 */
final class CountTable {
  private static final long MIX = 0x9e3779b97f4a7c15L;
  private static final int LEAST_BITS = 12;
  private static final int MOST_BITS = 27;

  /** Keys whose slots are fetched together: those of a batch must stay in the first cache. */
  private static final int BATCH = 256;

  private final int width;
  private final int stride;
  private final int mostBits;
  private final Chunks drain;
  private final long[] drained;
  private final int[] homes = new int[BATCH + 1];
  private long[] slots;
  private int[] used;
  private int size;
  private int bits = LEAST_BITS;

  /** {@code drain} gets slots, in no order; a key comes again if the table has filled up. */
  CountTable(int width, long bytes, Chunks drain) {
    this.width = width;
    this.stride = width + 1;
    this.drain = drain;
    // While it grows, a copy of its contents is there too.
    long mostSlots = bytes * 2 / 3 / (stride * Long.BYTES + Integer.BYTES / 2) + 1;
    mostBits = Math.max(LEAST_BITS, Math.min(MOST_BITS, 63 - Long.numberOfLeadingZeros(mostSlots)));
    drained = new long[BATCH * stride];
    slots = new long[stride << bits];
    used = new int[(1 << (bits - 1)) + 1];
  }

  /** Adds one for each key in {@code words[from..to)}. */
  void addKeys(long[] words, int from, int to) {
    add(words, from, to, width);
  }

  /** Adds the entries in {@code words[from..to)}, each a key and then its weight. */
  void addWeighted(long[] words, int from, int to) {
    add(words, from, to, stride);
  }

  private void add(long[] words, int from, int to, int step) {
    for (int start = from; start < to; start += BATCH * step) {
      int count = Math.min(BATCH, (to - start) / step);
      if (size + count > 1 << (bits - 1)) {
        makeRoom();
      }
      if (width == 1) {
        fetchNarrow(words, start, step, count);
        insertNarrow(words, start, step, count);
      } else {
        fetchWide(words, start, step, count);
        insertWide(words, start, step, count);
      }
    }
  }

  /** Reads each key's slot with no branch between, so that the cache misses overlap. */
  private void fetchNarrow(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int[] homes = this.homes;
    int shift = 64 - bits;
    long fetched = 0;
    for (int i = 0; i < count; i++) {
      int at = 2 * (int) ((words[from + i * step] * MIX) >>> shift);
      homes[i] = at;
      fetched += slots[at + 1];
    }
    // Kept only so that the loads are not optimised away.
    homes[BATCH] = (int) fetched;
  }

  private void insertNarrow(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int[] homes = this.homes;
    int[] used = this.used;
    int mask = (2 << bits) - 1;
    int filled = size;
    for (int i = 0; i < count; i++) {
      long key = words[from + i * step];
      int at = homes[i];
      while (collides(slots[at] ^ key, slots[at + 1])) {
        at = (at + 2) & mask;
      }
      long before = slots[at + 1];
      slots[at] = key;
      slots[at + 1] = before + (step == 1 ? 1 : words[from + i * step + 1]);
      used[filled] = at;
      filled += (int) ((before - 1) >>> 63);
    }
    size = filled;
  }

  private void fetchWide(long[] words, int from, int step, int count) {
    long fetched = 0;
    for (int i = 0; i < count; i++) {
      int key = from + i * step;
      long hash = mix(words[key], words[key + 1]);
      if (width > 2) {
        hash = mix(mix(hash, words[key + 2]), words[key + width - 1]);
      }
      int at = stride * (int) ((hash * MIX) >>> (64 - bits));
      homes[i] = at;
      fetched += slots[at] + slots[at + width];
    }
    homes[BATCH] = (int) fetched;
  }

  /** A key of two or three words simply has its last word handled more than once. */
  private void insertWide(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int width = this.width;
    int third = Math.min(2, width - 1);
    int end = stride << bits;
    int filled = size;
    for (int i = 0; i < count; i++) {
      int key = from + i * step;
      long a = words[key];
      long b = words[key + 1];
      long c = words[key + third];
      long d = words[key + width - 1];
      int at = homes[i];
      while (collides(
          (slots[at] ^ a)
              | (slots[at + 1] ^ b)
              | (slots[at + third] ^ c)
              | (slots[at + width - 1] ^ d),
          slots[at + width])) {
        at = at + width + 1 == end ? 0 : at + width + 1;
      }
      long before = slots[at + width];
      slots[at] = a;
      slots[at + 1] = b;
      slots[at + third] = c;
      slots[at + width - 1] = d;
      slots[at + width] = before + (step == width ? 1 : words[key + width]);
      used[filled] = at;
      filled += (int) ((before - 1) >>> 63);
    }
    size = filled;
  }

  /** Hands over every slot and empties the table. */
  void drain() {
    for (int start = 0; start < size; start += BATCH) {
      drain.accept(drained, 0, moveOut(start, Math.min(size, start + BATCH), drained));
    }
    // The next bin is likely to be of a similar size.

    if (bits > LEAST_BITS && size < 1 << (bits - 5)) {
      bits--;
    }
    size = 0;
  }

  private int moveOut(int from, int to, long[] into) {
    long[] slots = this.slots;
    int length = 0;
    for (int i = from; i < to; i++, length += stride) {
      int at = used[i];
      into[length] = slots[at];
      into[length + 1] = slots[at + 1];
      for (int word = 2; word < stride; word++) {
        into[length + word] = slots[at + word];
      }
      slots[at + width] = 0;
    }
    return length;
  }

  private void makeRoom() {
    if (bits == mostBits) {
      drain();
      return;
    }
    long[] entries = new long[size * stride];
    moveOut(0, size, entries);
    size = 0;
    bits++;
    if (slots.length < stride << bits) {
      slots = new long[stride << bits];
      used = new int[(1 << (bits - 1)) + 1];
    }
    addWeighted(entries, 0, entries.length);
  }

  private static long mix(long first, long second) {
    return Long.rotateLeft(first * MIX, 29) + second;
  }

  /** One branch for "taken, by another key": whether a key is new cannot be predicted. */
  private static boolean collides(long difference, long count) {
    return ((difference | -difference) & -count) < 0;
  }
}
