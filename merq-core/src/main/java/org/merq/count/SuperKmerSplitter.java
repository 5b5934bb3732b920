package org.merq.count;

import org.merq.seq.ReadBatch;
import org.merq.sort.BinStore;

/** Cuts one thread's batches of letters into super-k-mers, and bins them by minimizer. */
final class SuperKmerSplitter implements ReadBatch.Sink {
  /** Long enough to hide the scalar ends of vector loops, short enough for the second cache. */
  private static final int STRETCH = 1 << 15;

  /** Super-k-mers that are cut together; they stay in the first cache. */
  private static final int BATCH = 256;

  private final int k;
  private final int window;
  private final int words;
  private final BinStore.Writer bins;
  private final PackedBases bases;
  private final Minimizers minimizers;
  private final int[] cuts = new int[STRETCH + 128];

  private final int[] starts = new int[BATCH];
  private final int[] lengths = new int[BATCH];
  private final int[] runBins = new int[BATCH];
  private final long[] records;
  private final long[] masks;

  private final long[] lengthMarks;

  SuperKmerSplitter(SuperKmerFormat format, BinStore.Writer bins) {
    this.k = format.k();
    this.window = format.window();
    this.words = format.words();
    this.bins = bins;
    bases = new PackedBases(k, STRETCH);
    minimizers = new Minimizers(format, STRETCH);
    records = new long[BATCH * words];
    masks = format.masks();
    lengthMarks = format.lengthMarks();
  }

  @Override
  public void accept(ReadBatch reads) {
    split(reads.letters(), reads.end());
  }

  void split(byte[] letters, int length) {
    for (int from = 0; from + k <= length; from += STRETCH - (k - 1)) {
      bases.load(letters, from, Math.min(STRETCH, length - from));
      minimizers.find(bases);
      int cuts = findCuts();
      for (int cut = 0; cut + 1 < cuts; cut += BATCH) {
        emit(listRuns(cut, Math.min(cuts - 1, cut + BATCH)));
      }
    }
  }

  @Override
  public void finish() {
    bins.finish();
  }

  /** Lists where each run of valid k-mers with one minimizer starts or ends. */
  private int findCuts() {
    int[] cuts = this.cuts;
    int count = 0;
    long brokenBefore = 1;
    for (int group = 0; group < bases.words / 2; group++) {
      long broken = bases.broken[group];
      long flags =
          (minimizers.changes(group) & ~broken) | (broken ^ ((broken << 1) | brokenBefore));
      brokenBefore = broken >>> 63;
      int end = count + Long.bitCount(flags);
      // Writing a fixed number, past the end if need be, spares a mispredicted loop exit.
      do {
        for (int i = 0; i < 14; i++) {
          cuts[count + i] = 64 * group + Long.numberOfTrailingZeros(flags);
          flags &= flags - 1;
        }
        count += 14;
      } while (count < end);
      count = end;
    }
    return count;
  }

  /** Lists the super-k-mers that start at some of the cuts, and returns their number. */
  private int listRuns(int from, int to) {
    int[] cuts = this.cuts;
    long[] broken = bases.broken;
    int count = 0;
    for (int cut = from; cut < to; cut++) {
      int start = cuts[cut];
      int kmers = cuts[cut + 1] - start;
      int valid = (int) ~(broken[start >>> 6] >>> start) & 1;
      int bin = SuperKmerFormat.spread(minimizers.at(start)) >>> (32 - SuperKmerFormat.BIN_BITS);
      // In a tandem repeat, one minimizer recurs for longer than a record holds.
      for (; kmers > window && valid == 1; start += window, kmers -= window) {
        list(count, start, window, bin);
        emit(count + 1);
        count = 0;
      }
      list(count, start, kmers, bin);
      count += valid;
    }
    return count;
  }

  private void list(int run, int start, int kmers, int bin) {
    starts[run] = start;
    lengths[run] = kmers + k - 1;
    runBins[run] = bin;
  }

  /** Each step is a loop of its own, so that the cache misses of the last overlap. */
  private void emit(int runs) {
    if (words == 1) {
      cutWords(runs);
    } else {
      cutFirstWords(runs);
      for (int word = 1; word < words; word++) {
        cutLaterWords(runs, word);
      }
    }
    bins.addAll(runBins, records, runs, words);
  }

  /** As {@link #cutFirstWords}, without the tables that one word does not need. */
  private void cutWords(int runs) {
    long[] strands = bases.strands;
    int end = bases.reverseStart + 32 * bases.words;
    for (int run = 0; run < runs; run++) {
      int start = starts[run];
      int length = lengths[run];
      long mark = Long.MIN_VALUE >>> (2 * length);
      long forward = (PackedBases.basesAt(strands, start) >>> 1) & -mark;
      long reverse = (PackedBases.basesAt(strands, end - start - length) >>> 1) & -mark;
      long difference = forward - reverse;
      records[run] = ((reverse + (difference & (difference >> 63))) << 1) | mark;
    }
  }

  /**
   * Takes the strand with the lower first word, so that reads of both strands give one record, and
   * leaves where the run starts among both strands.
   */
  private void cutFirstWords(int runs) {
    long[] strands = bases.strands;
    int end = bases.reverseStart + 32 * bases.words;
    for (int run = 0; run < runs; run++) {
      int start = starts[run];
      int opposite = end - start - lengths[run];
      long mask = masks[lengths[run] * words];
      long forward = PackedBases.basesAt(strands, start) & mask;
      long reverse = PackedBases.basesAt(strands, opposite) & mask;
      long useForward = ((forward >>> 1) - (reverse >>> 1)) >> 63;
      records[run * words] = reverse ^ ((forward ^ reverse) & useForward);
      starts[run] = opposite ^ ((start ^ opposite) & (int) useForward);
    }
  }

  private void cutLaterWords(int runs, int word) {
    long[] strands = bases.strands;
    for (int run = 0; run < runs; run++) {
      int shape = lengths[run] * words + word;
      long letters = PackedBases.basesAt(strands, starts[run] + 32 * word);
      records[run * words + word] = (letters & masks[shape]) | lengthMarks[shape];
    }
  }
}
