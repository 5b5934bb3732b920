package org.merq.sort;

import java.util.function.Consumer;
import org.merq.kmer.Kmers;
import org.merq.run.Workers;

/**
 * Reads bins in key order within a fixed amount of memory. A bin that is too large is read several
 * times, one range of keys each time.
 */
final class BinSorter {
  private static final int DIGIT_BITS = 8;
  private static final int MAX_WORDS = 1 << 30;

  private final BinStore store;
  private final BinStore.Reader reader;
  private final RadixSorter sorter;
  private final int width;
  private final int keyBits;
  private final int capacity;
  private long[] words = new long[0];
  private int size;

  /** The keys that start with the first {@code bits} bits of {@code high} and {@code low}. */
  private record Prefix(long high, long low, int bits) {
    Prefix extend(int digit) {
      long placed = (long) digit << (64 - DIGIT_BITS - bits % 64);
      return bits < 64
          ? new Prefix(high | placed, low, bits + DIGIT_BITS)
          : new Prefix(high, low | placed, bits + DIGIT_BITS);
    }
  }

  BinSorter(BinStore store, int width, int keyBits, long bytes) {
    this.store = store;
    this.reader = store.reader();
    this.sorter = new RadixSorter(width, keyBits);
    this.width = width;
    this.keyBits = keyBits;
    // Two arrays, and room for the ones that they replace as they grow.
    this.capacity = (int) Math.max(64, Math.min(MAX_WORDS, bytes / (3 * Long.BYTES)));
  }

  void read(int bin, SortedRuns runs) {
    long total = store.words(bin);
    if (total > capacity) {
      readInRanges(bin, new Prefix(0, 0, 0), runs);
    } else if (total > 0) {
      deliver(total, chunks -> reader.read(bin, chunks), runs);
    }
  }

  private void readInRanges(int bin, Prefix prefix, SortedRuns runs) {
    Workers.checkCancelled();
    int digits = 1 << DIGIT_BITS;
    if (prefix.bits() >= keyBits) {
      runs.flood(chunks -> select(bin, prefix, 0, digits, chunks));
      return;
    }
    long[] sizes = new long[digits];
    select(
        bin,
        prefix,
        0,
        digits,
        (chunk, from, to) -> {
          for (int at = from; at < to; at += width) {
            sizes[digit(chunk, at, prefix.bits())] += width;
          }
        });
    int end = 0;
    while (end < digits) {
      int start = end;
      long total = sizes[end++];
      while (end < digits && total + sizes[end] <= capacity) {
        total += sizes[end++];
      }
      int stop = end;
      if (total > capacity) {
        readInRanges(bin, prefix.extend(start), runs);
      } else if (total > 0) {
        deliver(total, chunks -> select(bin, prefix, start, stop, chunks), runs);
      }
    }
  }

  /** Streams the records with this prefix whose next digit is in {@code [first, end)}. */
  private void select(int bin, Prefix prefix, int first, int end, Chunks chunks) {
    int bits = Math.min(keyBits, prefix.bits());
    long highMask = Kmers.topBits(bits);
    long lowMask = Kmers.topBits(bits - 64);
    int lowWord = Math.min(1, width - 1);
    reader.read(
        bin,
        (chunk, from, to) -> {
          int start = from;
          for (int at = from; at < to; at += width) {
            int digit = digit(chunk, at, bits);
            if (digit < first
                || digit >= end
                || (chunk[at] & highMask) != prefix.high()
                || (chunk[at + lowWord] & lowMask) != prefix.low()) {
              if (start < at) {
                chunks.accept(chunk, start, at);
              }
              start = at + width;
            }
          }
          if (start < to) {
            chunks.accept(chunk, start, to);
          }
        });
  }

  private int digit(long[] chunk, int at, int skippedBits) {
    long rest = chunk[at + skippedBits / 64] << (skippedBits % 64);
    return (int) ((rest & Kmers.topBits(keyBits - skippedBits)) >>> (64 - DIGIT_BITS));
  }

  private void deliver(long total, Consumer<Chunks> records, SortedRuns runs) {
    if (words.length < total) {
      words = new long[(int) Math.min(capacity, total + total / 2)];
    }
    size = 0;
    records.accept(
        (chunk, from, to) -> {
          System.arraycopy(chunk, from, words, size, to - from);
          size += to - from;
        });
    sorter.sort(words, size);
    runs.run(words, size);
  }
}
