package org.merq.accuracy.tracts;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.accuracy.kmers.ScanWindow;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;

/** Finds the tracts of a chunk in order, and marks the k-mers that bear on their lengths. */
public final class TractFinder {
  /** A tract marks k-mers that start before it, so the search runs ahead of the chunk. */
  private static final int LEAD_BASES = 2 * KmerSpec.MAX_K;

  /** In every tract, some four letters at a multiple of three equal those one unit on. */
  private static final int STRIDE = 3;

  /** With this share of the entering reads, a rare k-mer leaves no doubt of a tract's depth. */
  private static final double MIN_CLEAR_SHARE = 0.7;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The search of each chunk starts so far before it, to learn what the one before has found. */
  private static final int RUN_UP_BASES = ScanWindow.MARGIN / 2;

  private static final long LOWER_CASE = 0x2020202020202020L;

  private final ScanWindow part;
  private final byte[] letters;
  private final int k;
  private final int chunkStart;
  private final int chunkEnd;

  /** For each unit, the index up to which its repeats are known. */
  private final int[] searched = new int[ErrorType.MAX_UNIT_BASES + 1];

  private int lastStart = -1;

  private TractFinder(ScanWindow part, int k, int chunkStart) {
    this.part = part;
    this.letters = part.stretch.letters();
    this.k = k;
    this.chunkStart = chunkStart;
    chunkEnd = Math.min(part.to, chunkStart + ScanWindow.CHUNK);
  }

  public static List<Tract> find(ScanWindow part, int k) {
    List<Tract> found = new ArrayList<>();
    for (int from = part.from; from < part.to; from += ScanWindow.CHUNK) {
      TractFinder finder = new TractFinder(part, k, from);
      if (part.position(from) > 0) {
        finder.search(from - RUN_UP_BASES, from, tract -> {});
      }
      finder.search(from, finder.chunkEnd, found::add);
    }
    return found;
  }

  private void search(int from, int to, Consumer<Tract> tracts) {
    int floor = Math.max(part.first, from - ScanWindow.MARGIN);
    int limit = Math.min(part.end, to + ScanWindow.MARGIN);
    int first =
        part.stretch.nextSample(part.position(from) == 0 ? from : from + LEAD_BASES, STRIDE);
    for (int i = first, end = Math.min(part.end, to + LEAD_BASES); i < end; i += STRIDE) {
      for (int units = repeatedUnits(letters, i); units != 0; units &= units - 1) {
        extend(i, Integer.numberOfTrailingZeros(units), floor, limit, tracts);
      }
    }
  }

  /** A bit for each unit by which the four letters at an index repeat. */
  private static int repeatedUnits(byte[] letters, int at) {
    long near = (long) EIGHT.get(letters, at) | LOWER_CASE;
    long far = (long) EIGHT.get(letters, at + 2) | LOWER_CASE;
    int four = (int) near;
    return (four == (int) (near >>> 8) ? 2 : 0)
        | (four == (int) far ? 4 : 0)
        | (four == (int) (far >>> 8) ? 8 : 0)
        | (four == (int) (far >>> 16) ? 16 : 0)
        | (four == (int) (far >>> 24) ? 32 : 0)
        | (four == (int) (far >>> 32) ? 64 : 0);
  }

  private void extend(int seed, int unit, int floor, int limit, Consumer<Tract> tracts) {
    if (seed < searched[unit] || seed + unit > limit) {
      return;
    }
    int start = seed;
    while (start > floor && same(start - 1, start - 1 + unit)) {
      start--;
    }
    int end = seed + unit;
    while (end < limit && same(end, end - unit)) {
      end++;
    }
    searched[unit] = end - unit;
    if (end - start >= Tract.minLength(unit) && start > lastStart && isUnit(seed, unit)) {
      lastStart = start;
      tracts.accept(measure(start, end, unit));
    }
  }

  private boolean same(int index, int other) {
    return ((letters[index] ^ letters[other]) & ~(int) LOWER_CASE) == 0;
  }

  /** Whether these are bases, and no repeat of a shorter unit. */
  private boolean isUnit(int at, int unit) {
    for (int i = 0; i < unit; i++) {
      if (Kmers.code(letters[at + i]) == Kmers.INVALID) {
        return false;
      }
    }
    for (int shorter = 1; shorter <= unit / 2; shorter++) {
      int matched = shorter;
      while (matched < unit && same(at + matched, at + matched - shorter)) {
        matched++;
      }
      if (unit % shorter == 0 && matched == unit) {
        return false;
      }
    }
    return true;
  }

  /**
   * The two k-mers that reach halfway into a tract are right whatever its length. They give its
   * depth, and the k-mers between them its support.
   */
  private Tract measure(int start, int end, int unit) {
    int length = end - start;
    int right = start + length / 2;
    int left = right - k;
    int depth = 0;
    int support = 0;
    boolean rareFlank = false;
    boolean spanned = false;
    if (length - unit <= k && part.value(left) != 0 && part.value(right) != 0) {
      int entering = Math.min(part.count(left), part.count(right));
      rareFlank = part.isRare(left) || part.isRare(right);
      support = Integer.MAX_VALUE;
      for (int i = left + 1; i < right; i++) {
        support = Math.min(support, part.count(i));
        spanned |= i < start && i + k > end && part.isRare(i);
        if (i >= chunkStart && i < chunkEnd) {
          part.inTract[i] = true;
        }
      }
      boolean clear = spanned && support >= MIN_CLEAR_SHARE * entering;
      depth =
          clear
              ? entering
              : Math.min(entering, Math.max(part.depth(left, -1), part.depth(right, 1)));
    }
    return new Tract(
        part.stretch.sequence(),
        part.position(start),
        length,
        unit,
        depth,
        support,
        rareFlank,
        spanned,
        0,
        0,
        false);
  }
}
