package org.merq.count;

import org.merq.db.KmerAccumulator;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.run.Workers;
import org.merq.sort.BinStore;
import org.merq.sort.Chunks;

/**
 * Counts one bin at a time: first its identical super-k-mers, which at sequencing depth are most of
 * them, and then the k-mers of the distinct ones.
 */
final class BinCounter implements Workers.Worker {
  private static final int BATCH_WORDS = 2000;

  private final SuperKmerFormat format;
  private final int k;
  private final BinStore store;
  private final BinStore.Reader reader;
  private final KmerAccumulator.Adder out;
  private final CountTable superKmers;
  private final MinimizerGroups groups;
  private final CountTable kmers;
  private final Chunks stored;
  private final long[] strand = new long[6];

  /** K-mers with their weights, on their way into the table. */
  private final long[] expanded = new long[BATCH_WORDS + 3 * KmerSpec.MAX_K];

  private int filled;

  BinCounter(SuperKmerFormat format, BinStore store, KmerAccumulator.Adder out, long bytes) {
    this.format = format;
    this.k = format.k();
    this.store = store;
    this.reader = store.reader();
    this.out = out;
    groups = new MinimizerGroups(format, bytes / 2, this::countGroup);
    superKmers = new CountTable(format.words(), bytes / 4, groups::add);
    kmers = new CountTable(k > 32 ? 2 : 1, bytes / 4, this::emit);
    SuperKmerFrames frames = new SuperKmerFrames(format);
    stored =
        store.hasSpilled()
            ? (frame, from, to) -> frames.read(frame, superKmers::addWeighted)
            : superKmers::addKeys;
  }

  @Override
  public void run(int bin) {
    superKmers.expect(store.words(bin));

    reader.read(bin, stored);
    store.release(bin);
    superKmers.drain();
    groups.flush();
  }

  @Override
  public void finish() {
    out.finish();
  }

  private void countGroup(long[] entries, int from, int to) {
    kmers.expect(to - from);
    expand(entries, from, to);
    addExpanded();
    kmers.drain();
  }

  private void expand(long[] slots, int from, int to) {
    int width = format.words();

    for (int at = from; at < to; at += width + 1) {
      int count = format.bases(slots[at + width - 1]) - k + 1;
      if (width == 1) {
        expandWord(slots[at], count, slots[at + 1]);
      } else if (k <= 32) {
        expandPair(slots[at], slots[at + 1], count, slots[at + 2]);
      } else {
        expandWide(slots, at, count);
      }
      if (filled >= BATCH_WORDS) {
        addExpanded();
      }
    }
  }

  private void addExpanded() {
    kmers.addWeighted(expanded, 0, filled);
    filled = 0;
  }

  private void expandWord(long bases, int count, long weight) {
    int unused = 64 - 2 * k;
    long mask = -1L >>> unused;
    long reverse = Kmers.reverseComplement(bases);
    for (int shift = 0; shift < 2 * count; shift += 2) {
      long other = (reverse >>> shift) & mask;
      long difference = (bases << shift >>> unused) - other;
      expanded[filled + shift] = other + (difference & (difference >> 63));
      expanded[filled + shift + 1] = weight;
    }
    filled += 2 * count;
  }

  private void expandPair(long first, long second, int count, long weight) {
    int unused = 64 - 2 * k;
    long mask = -1L >>> unused;
    long reverseLow = Kmers.reverseComplement(first);
    long reverseHigh = Kmers.reverseComplement(second);
    for (int shift = 0; shift < 2 * count; shift += 2) {
      long forward = Kmers.shiftIn(first, second, shift) >>> unused;
      long reverse = ((reverseLow >>> shift) | (reverseHigh << 1 << (63 - shift))) & mask;
      expanded[filled + shift] = Kmers.minUnsigned(forward, reverse);
      expanded[filled + shift + 1] = weight;
    }
    filled += 2 * count;
  }

  private void expandWide(long[] slots, int at, int count) {
    int width = format.words();
    for (int word = 0; word < width; word++) {
      strand[word] = slots[at + word];
    }
    long weight = slots[at + width];
    long tailMask = Kmers.topBits(2 * k - 64);
    int lastShift = 128 - 2 * k;
    long[] out = expanded;
    int end = filled;
    for (int start = 0; start < count; start += 32) {
      long head = PackedBases.basesAt(strand, start);
      long tail = PackedBases.basesAt(strand, start + 32) & tailMask;
      long reverseHead = Kmers.reverseComplementHead(head, tail, k);
      long reverseTail = Kmers.reverseComplementTail(head, k);
      long coming = PackedBases.basesAt(strand, start + k);
      for (int left = Math.min(32, count - start); left > 0; left--, end += 3) {
        long forward =
            head == reverseHead
                ? Kmers.belowMask(tail, reverseTail)
                : Kmers.belowMask(head, reverseHead);
        out[end] = reverseHead ^ ((head ^ reverseHead) & forward);
        out[end + 1] = reverseTail ^ ((tail ^ reverseTail) & forward);
        out[end + 2] = weight;
        head = (head << 2) | (tail >>> 62);
        tail = (tail << 2) | (coming >>> 62 << lastShift);
        reverseTail = ((reverseTail >>> 2) | (reverseHead << 62)) & tailMask;
        reverseHead = (reverseHead >>> 2) | (~coming & (3L << 62));
        coming <<= 2;
      }
    }
    filled = end;
  }

  /** Narrow keys are kept in the low bits, where they hash best. */
  private void emit(long[] slots, int from, int to) {
    if (k <= 32) {
      for (int at = from; at < to; at += 2) {
        out.add(slots[at] << (64 - 2 * k), 0, slots[at + 1]);
      }
    } else {
      for (int at = from; at < to; at += 3) {
        out.add(slots[at], slots[at + 1], slots[at + 2]);
      }
    }
  }
}
