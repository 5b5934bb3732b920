package org.merq.count;

import org.merq.sort.Chunks;

/**
 * Sums weights by key, in an open-addressed table that is kept just large enough. A slot is a key
 * of one to four words and then its count; a count of zero marks it empty.
 */
final class CountTable {
  private static final long MIX = 0x9e3779b97f4a7c15L;
  private static final int MIN_SLOTS = 1 << 12;
  private static final int MAX_SLOTS = 1 << 27;

  /** Fewer slots collide more often, and more fall out of the cache. */
  private static final double SLOTS_PER_KEY = 4;

  /** Keys whose slots are fetched together: those of a batch must stay in the first cache. */
  private static final int BATCH = 256;

  private final int width;
  private final int stride;
  private final int maxSlots;
  private final Chunks drain;
  private final long[] drained;
  private final int[] homes = new int[BATCH + 1];
  private long[] slots = {};
  private int[] used = {};
  private int size;
  private int capacity;

  /** Over all the inputs so far: their sizes, in any unit, and their distinct keys. */
  private long inputSizes;

  private long inputKeys;

  /** {@code drain} gets slots, in no order; a key comes again if the table has filled up. */
  CountTable(int width, long bytes, Chunks drain) {
    this.width = width;
    this.stride = width + 1;
    this.drain = drain;
    // While it grows, the old arrays and a copy of their contents are there too.
    long affordable = bytes / 2 / (stride * Long.BYTES + Integer.BYTES / 2);
    maxSlots = (int) Math.max(MIN_SLOTS, Math.min(MAX_SLOTS, affordable));
    drained = new long[BATCH * stride];
    resize(MIN_SLOTS);
  }

  /** Sizes the empty table for an input, by the keys that earlier inputs had for their size. */
  void expect(long inputSize) {
    resize(
        (long)
            (SLOTS_PER_KEY * (double) inputKeys * (double) inputSize / (double) (inputSizes + 1)));
    inputSizes += inputSize;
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
      while (size + count > capacity / 2) {
        makeRoom();
      }
      if (width == 1) {
        fetchNarrow(words, start, step, count);
        insertNarrow(words, start, step, count);
      } else if (width == 2) {
        fetchPair(words, start, step, count);
        insertPair(words, start, step, count);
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
    int capacity = this.capacity;
    long fetched = 0;
    for (int i = 0; i < count; i++) {
      int at = 2 * home(words[from + i * step], capacity);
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
    int last = 2 * (capacity - 1);
    int filled = size;
    for (int i = 0; i < count; i++) {
      long key = words[from + i * step];
      int at = homes[i];
      while (collides(slots[at] ^ key, slots[at + 1])) {
        at = at == last ? 0 : at + 2;
      }
      long before = slots[at + 1];
      slots[at] = key;
      slots[at + 1] = before + (step == 1 ? 1 : words[from + i * step + 1]);
      used[filled] = at;
      filled += (int) ((before - 1) >>> 63);
    }
    size = filled;
  }

  private void fetchPair(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int[] homes = this.homes;
    int capacity = this.capacity;
    long fetched = 0;
    for (int i = 0, key = from; i < count; i++, key += step) {
      int at = 3 * home(mix(words[key], words[key + 1]), capacity);
      homes[i] = at;
      fetched += slots[at + 2];
    }
    homes[BATCH] = (int) fetched;
  }

  private void insertPair(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int[] homes = this.homes;
    int[] used = this.used;
    int last = 3 * (capacity - 1);
    int filled = size;
    for (int i = 0, key = from; i < count; i++, key += step) {
      long a = words[key];
      long b = words[key + 1];
      int at = homes[i];
      while (collides((slots[at] ^ a) | (slots[at + 1] ^ b), slots[at + 2])) {
        at = at == last ? 0 : at + 3;
      }
      long before = slots[at + 2];
      slots[at] = a;
      slots[at + 1] = b;
      slots[at + 2] = before + (step == 2 ? 1 : words[key + 2]);
      used[filled] = at;
      filled += (int) ((before - 1) >>> 63);
    }
    size = filled;
  }

  private void fetchWide(long[] words, int from, int step, int count) {
    long fetched = 0;
    for (int i = 0; i < count; i++) {
      int key = from + i * step;
      long hash = mix(mix(mix(words[key], words[key + 1]), words[key + 2]), words[key + width - 1]);
      int at = stride * home(hash, capacity);
      homes[i] = at;
      fetched += slots[at] + slots[at + width];
    }
    homes[BATCH] = (int) fetched;
  }

  /** A key of three words simply has its last word handled twice. */
  private void insertWide(long[] words, int from, int step, int count) {
    long[] slots = this.slots;
    int width = this.width;

    int last = stride * (capacity - 1);
    int filled = size;
    for (int i = 0; i < count; i++) {
      int key = from + i * step;
      long a = words[key];
      long b = words[key + 1];
      long c = words[key + 2];
      long d = words[key + width - 1];
      int at = homes[i];
      while (collides(
          (slots[at] ^ a) | (slots[at + 1] ^ b) | (slots[at + 2] ^ c) | (slots[at + width - 1] ^ d),
          slots[at + width])) {
        at = at == last ? 0 : at + width + 1;
      }
      long before = slots[at + width];
      slots[at] = a;
      slots[at + 1] = b;
      slots[at + 2] = c;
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
    inputKeys += size;
    size = 0;
  }

  private int moveOut(int from, int to, long[] into) {
    long[] slots = this.slots;
    int length = 0;
    for (int i = from; i < to; i++, length += stride) {
      int at = used[i];
      into[length] = slots[at];
      into[length + 1] = slots[at + 1];
      if (width > 1) {
        into[length + 2] = slots[at + 2];
      }
      if (width > 2) {
        into[length + 3] = slots[at + 3];
        into[length + width] = slots[at + width];
      }
      slots[at + width] = 0;
    }
    return length;
  }

  private void makeRoom() {
    if (capacity == maxSlots) {
      drain();
      return;
    }
    long[] entries = new long[size * stride];
    moveOut(0, size, entries);
    size = 0;
    resize(2L * capacity);
    addWeighted(entries, 0, entries.length);
  }

  private void resize(long wanted) {
    capacity = (int) Math.max(MIN_SLOTS, Math.min(maxSlots, wanted));
    if (slots.length < stride * capacity) {
      int room = Math.min(maxSlots, 2 * Integer.highestOneBit(capacity - 1));
      slots = new long[stride * room];
      used = new int[room / 2 + 1];
    }
  }

  private static int home(long key, int capacity) {
    return (int) ((((key * MIX) >>> 32) * capacity) >>> 32);
  }

  private static long mix(long first, long second) {
    return Long.rotateLeft(first * MIX, 29) + second;
  }

  /** One branch for "taken, by another key": whether a key is new cannot be predicted. */
  private static boolean collides(long difference, long count) {
    return ((difference | -difference) & -count) < 0;
  }
}
