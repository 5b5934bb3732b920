package org.merq.count;

import org.merq.seq.BaseSink;
import org.merq.sort.BinStore;

/** Cuts one thread's batches of letters into super-k-mers, and bins them by minimizer. */
final class SuperKmerSplitter implements BaseSink {
  /** Long enough to hide the scalar ends of vector loops, short enough for the second cache. */
  private static final int STRETCH = 1 << 15;

  private static final int BIN_MIX = 0x85ebca6b;

  private final int k;
  private final int window;
  private final int words;
  private final BinStore.Writer bins;
  private final PackedBases bases;
  private final Minimizers minimizers;
  private final int[] cuts = new int[STRETCH + 128];

  private final long[] masks;

  private final long[] lengthMarks;

  SuperKmerSplitter(SuperKmerFormat format, BinStore.Writer bins) {
    this.k = format.k();
    this.window = format.window();
    this.words = format.words();
    this.bins = bins;
    bases = new PackedBases(k, STRETCH);
    minimizers = new Minimizers(format, STRETCH);
    masks = format.masks();
    lengthMarks = format.lengthMarks();
  }

  @Override
  public void accept(byte[] letters, int length) {
    for (int from = 0; from + k <= length; from += STRETCH - (k - 1)) {
      bases.load(letters, from, Math.min(STRETCH, length - from));
      minimizers.find(bases);
      if (words == 1) {
        emitWords(findCuts());
      } else {
        emitRuns(findCuts());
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

  /** As {@link #emitRuns}, without the tables and the call that one word does not need. */
  private void emitWords(int count) {
    int[] cuts = this.cuts;
    long[] broken = bases.broken;
    long[] forwardStrand = bases.forward;
    long[] reverseStrand = bases.reverse;
    int end = 32 * bases.words;
    for (int cut = 0; cut + 1 < count; cut++) {
      int start = cuts[cut];
      if (((broken[start >>> 6] >>> start) & 1) != 0) {
        continue;
      }
      int kmers = cuts[cut + 1] - start;
      if (kmers > window) {
        emitRepeat(binAt(start), start, kmers);
        continue;
      }
      int length = kmers + k - 1;
      long mark = Long.MIN_VALUE >>> (2 * length);
      long forward = (PackedBases.basesAt(forwardStrand, start) >>> 1) & -mark;
      long reverse = (PackedBases.basesAt(reverseStrand, end - start - length) >>> 1) & -mark;
      long difference = forward - reverse;
      bins.add(binAt(start), ((reverse + (difference & (difference >> 63))) << 1) | mark);
    }
  }

  private int binAt(int start) {
    return (minimizers.at(start) * BIN_MIX) >>> (32 - SuperKmerFormat.BIN_BITS);
  }

  private void emitRuns(int count) {
    int[] cuts = this.cuts;
    long[] broken = bases.broken;
    for (int cut = 0; cut + 1 < count; cut++) {
      int start = cuts[cut];
      if (((broken[start >>> 6] >>> start) & 1) != 0) {
        continue;
      }
      int bin = binAt(start);
      int kmers = cuts[cut + 1] - start;
      if (kmers > window) {
        emitRepeat(bin, start, kmers);
      } else {
        emit(bin, start, kmers + k - 1);
      }
    }
  }

  /** In a tandem repeat, one minimizer recurs for longer than a record holds. */
  private void emitRepeat(int bin, int start, int kmers) {
    for (int done = 0; done < kmers; done += window) {
      emit(bin, start + done, Math.min(window, kmers - done) + k - 1);
    }
  }

  /** Takes the strand with the lower first word, so that reads of both strands give one record. */
  private void emit(int bin, int start, int length) {
    int opposite = 32 * bases.words - start - length;
    int shape = length * words;
    long forward = PackedBases.basesAt(bases.forward, start) & masks[shape];
    long reverse = PackedBases.basesAt(bases.reverse, opposite) & masks[shape];
    long useForward = ((forward >>> 1) - (reverse >>> 1)) >> 63;
    bins.add(bin, (reverse ^ ((forward ^ reverse) & useForward)) | lengthMarks[shape]);
    for (int word = 1; word < words; word++) {
      forward = PackedBases.basesAt(bases.forward, start + 32 * word);
      reverse = PackedBases.basesAt(bases.reverse, opposite + 32 * word);
      long chosen = reverse ^ ((forward ^ reverse) & useForward);
      bins.add(bin, (chosen & masks[shape + word]) | lengthMarks[shape + word]);
    }
  }
}
