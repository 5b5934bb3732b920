package org.merq.accuracy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;

/** Finds an assembly's tracts in order, and marks the k-mers that bear on their lengths. */
final class TractFinder implements ScanBuffer.Reader {
  /** A tract marks k-mers that start before it, so the search runs ahead of the chunk. */
  private static final int LEAD = 2 * KmerSpec.MAX_K;

  /** In every tract, some four letters at a multiple of three equal those one unit on. */
  private static final int STRIDE = 3;

  /** With this share of the entering reads, a rare k-mer leaves no doubt of a tract's depth. */
  private static final double PLAIN_SHARE = 0.7;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int k;
  private final Consumer<Tract> tracts;

  /** For each unit, the position up to which its repeats are known. */
  private final long[] searched = new long[Tract.LONGEST_UNIT + 1];

  private long lastStart = -1;

  TractFinder(int k, Consumer<Tract> tracts) {
    this.k = k;
    this.tracts = tracts;
  }

  @Override
  public void read(ScanBuffer buffer, int from, int to) {
    byte[] letters = buffer.letters;
    int first = buffer.position(from) == 0 ? from : from + LEAD;
    first += Math.floorMod(-buffer.position(first), STRIDE);
    for (int i = first; i < to + LEAD; i += STRIDE) {
      for (int units = repeatedUnits(letters, i); units != 0; units &= units - 1) {
        extend(buffer, i, Integer.numberOfTrailingZeros(units), to + ScanBuffer.MARGIN);
      }
    }
  }

  @Override
  public void end(ScanBuffer buffer) {
    Arrays.fill(searched, 0);
    lastStart = -1;
  }

  /** A bit for each unit by which the four letters at an index repeat. */
  private static int repeatedUnits(byte[] letters, int at) {
    long near = (long) EIGHT.get(letters, at);
    long far = (long) EIGHT.get(letters, at + 2);
    int four = (int) near;
    return (four == (int) (near >>> 8) ? 2 : 0)
        | (four == (int) far ? 4 : 0)
        | (four == (int) (far >>> 8) ? 8 : 0)
        | (four == (int) (far >>> 16) ? 16 : 0)
        | (four == (int) (far >>> 24) ? 32 : 0)
        | (four == (int) (far >>> 32) ? 64 : 0);
  }

  private void extend(ScanBuffer buffer, int seed, int unit, int limit) {
    byte[] letters = buffer.letters;
    if (buffer.position(seed) < searched[unit]) {
      return;
    }
    int start = seed;
    while (start > 0 && letters[start - 1] == letters[start - 1 + unit]) {
      start--;
    }
    int end = seed + unit;
    while (end < limit && letters[end] == letters[end - unit]) {
      end++;
    }
    searched[unit] = buffer.position(end - unit);
    if (end - start >= Tract.leastLength(unit)
        && buffer.position(start) > lastStart
        && isUnit(letters, seed, unit)) {
      lastStart = buffer.position(start);
      tracts.accept(measure(buffer, start, end, unit));
    }
  }

  /** Whether these are bases, and no repeat of a shorter unit. */
  private static boolean isUnit(byte[] letters, int at, int unit) {
    for (int i = 0; i < unit; i++) {
      if (Kmers.code(letters[at + i]) == Kmers.INVALID) {
        return false;
      }
    }
    for (int part = 1; part <= unit / 2; part++) {
      if (unit % part == 0
          && Arrays.equals(letters, at, at + unit - part, letters, at + part, at + unit)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The two k-mers that reach halfway into a tract are right whatever its length. They give its
   * depth, and the k-mers between them its support.
   */
  private Tract measure(ScanBuffer buffer, int start, int end, int unit) {
    int length = end - start;
    int right = start + length / 2;
    int left = right - k;
    int depth = 0;
    int support = 0;
    boolean anchored = false;
    boolean spanned = false;
    if (length - unit <= k && buffer.values[left] != 0 && buffer.values[right] != 0) {
      int entering = Math.min(buffer.count(left), buffer.count(right));
      anchored = buffer.isRare(left) || buffer.isRare(right);
      support = Integer.MAX_VALUE;
      for (int i = left + 1; i < right; i++) {
        support = Math.min(support, buffer.count(i));
        spanned |= i < start && i + k > end && buffer.isRare(i);
        buffer.inTract[i] = true;
      }
      boolean plain = spanned && support >= PLAIN_SHARE * entering;
      depth =
          plain
              ? entering
              : Math.min(entering, Math.max(buffer.depth(left, -1), buffer.depth(right, 1)));
    }
    return new Tract(
        buffer.sequence(),
        buffer.position(start),
        length,
        unit,
        depth,
        support,
        anchored,
        spanned,
        0,
        0,
        false);
  }
}
