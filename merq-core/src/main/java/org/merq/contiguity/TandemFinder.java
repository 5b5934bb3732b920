package org.merq.contiguity;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.kmer.Kmers;

/**
 * Finds the arrays of short tandem repeats in a stream of letters, whatever their unit. It probes
 * for a period at intervals, and grows each hit to both sides while exact copies of the unit recur.
 */
final class TandemFinder {
  private static final int MIN_UNIT_BASES = 5;
  private static final int MAX_UNIT_BASES = 12;

  /** Bases between probes; they are closer at a sequence's ends, where shorter arrays count. */
  private static final int STRIDE = 32;

  private static final int END_STRIDE = 4;
  private static final int END_ZONE = 256;

  /** A probe hits if this many letters recur one period on. */
  private static final int PROBE = 12;

  /** A base in a copy of the unit makes up for this many that are not, such as variant repeats. */
  private static final int GAIN = 4;

  /** Bases that an array is followed past its best end: at first, and at most. */
  private static final int MIN_REACH = 32;

  private static final int MAX_REACH = 300;

  /** The longest block of variant repeats between two parts of an array. */
  static final int MAX_BREAK_BASES = 1000;

  /** Letters that the window holds on both sides of every probe. */
  private static final int MARGIN = 2048;

  private static final long CASE_BITS = 0x2020202020202020L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * A tandem array, 0-based and half-open.
   *
   * @param matches the positions at which an exact copy of the unit ends, in any rotation
   */
  record TandemArray(Motif unit, long start, long end, long matches) {
    long length() {
      return end - start;
    }
  }

  private record Growth(int bases, int matches) {}

  private final List<Motif> wanted;
  private final int minUnit;
  private final int maxUnit;
  private final Consumer<TandemArray> passed;
  private final byte[] window = new byte[1 << 16];
  private final List<TandemArray> recent = new ArrayList<>();
  private long windowStart;
  private int size;
  private int nextProbe;

  /**
   * Looks for one motif on both strands, or for any.
   *
   * @param passed takes each array that more bases follow than it holds
   */
  TandemFinder(Optional<Motif> motif, Consumer<TandemArray> passed) {
    this.wanted = motif.map(one -> List.of(one, one.reverseComplement())).orElse(List.of());
    this.minUnit = motif.map(Motif::length).orElse(MIN_UNIT_BASES);
    this.maxUnit = motif.map(Motif::length).orElse(MAX_UNIT_BASES);
    this.passed = passed;
  }

  void add(byte[] letters, int from, int to) {
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, window.length - size);
      System.arraycopy(letters, at, window, size, count);
      size += count;
      at += count;
      if (size == window.length) {
        probe(size - MARGIN, STRIDE);
        int dropped = size - 2 * MARGIN;
        System.arraycopy(window, dropped, window, 0, size - dropped);
        windowStart += dropped;
        nextProbe -= dropped;
        size -= dropped;
      }
    }
  }

  /** Ends the sequence, and returns its arrays that have not been passed on. */
  List<TandemArray> endSequence() {
    probe(size - END_ZONE, STRIDE);
    probe(size - PROBE - maxUnit, END_STRIDE);
    List<TandemArray> last = List.copyOf(recent);
    recent.clear();
    windowStart = 0;
    size = 0;
    nextProbe = 0;
    return last;
  }

  private void probe(int limit, int stride) {
    int at = nextProbe;
    for (; at < limit; at += windowStart + at < END_ZONE ? END_STRIDE : stride) {
      long word = word(at);
      for (int period = minUnit; period <= maxUnit; period++) {
        if (word == word(at + period)
            && word(at + PROBE - Long.BYTES) == word(at + period + PROBE - Long.BYTES)) {
          follow(at, period);
          break;
        }
      }
    }
    nextProbe = at;
  }

  private long word(int at) {
    return (long) WORDS.get(window, at) | CASE_BITS;
  }

  private void follow(int at, int period) {
    for (int i = 0; i < period; i++) {
      if (Kmers.code(window[at + i]) == Kmers.INVALID) {
        return;
      }
    }
    Motif unit = Motif.of(read(at, 1, period), period);
    if (!unit.isPrimitive() || !(wanted.isEmpty() || wanted.contains(unit))) {
      return;
    }
    long position = windowStart + at;
    TandemArray before = latest(unit);
    if (before != null && position < before.end()) {
      return;
    }
    int floor = before == null ? 0 : (int) Math.max(0, before.end() - windowStart);
    Growth left = grow(at + period - 1, -1, period, at - floor);
    Growth right = grow(at, 1, period, size - at - period);
    TandemArray found =
        new TandemArray(
            unit,
            position - left.bases(),
            position + period + right.bases(),
            left.matches() + 1 + right.matches());
    if (before != null && belongTogether(before, found)) {
      recent.remove(before);
      found =
          new TandemArray(unit, before.start(), found.end(), before.matches() + found.matches());
    }
    recent.add(found);
    passOn(position);
  }

  private @Nullable TandemArray latest(Motif unit) {
    for (int i = recent.size() - 1; i >= 0; i--) {
      if (recent.get(i).unit().equals(unit)) {
        return recent.get(i);
      }
    }
    return null;
  }

  private static boolean belongTogether(TandemArray first, TandemArray second) {
    long between = second.start() - first.end();
    return between <= Math.min(MAX_BREAK_BASES, GAIN * Math.min(first.length(), second.length()));
  }

  private void passOn(long position) {
    for (Iterator<TandemArray> arrays = recent.iterator(); arrays.hasNext(); ) {
      TandemArray array = arrays.next();
      if (position - array.end() > Math.max(MAX_BREAK_BASES, array.length())) {
        passed.accept(array);
        arrays.remove();
      }
    }
  }

  /** Reads on from one copy of the unit, by at most {@code room} bases, to the best score. */
  private Growth grow(int first, int step, int period, int room) {
    long mask = Motif.mask(period);
    long last = read(first, step, period);
    long[] rotations = Motif.rotations(last, period);
    int valid = period;
    int covered = 0;
    int score = 0;
    int matches = 0;
    int bestScore = 0;
    int bestBases = 0;
    int bestMatches = 0;
    for (int bases = 1;
        bases <= room && bases - bestBases <= Math.min(MAX_REACH, MIN_REACH + bestScore);
        bases++) {
      int code = Kmers.code(window[first + step * (period - 1 + bases)]);
      valid = code == Kmers.INVALID ? 0 : valid + 1;
      last = (last << 2 | (code & 3)) & mask;
      if (valid >= period && contains(rotations, last)) {
        int copied = Math.min(period, bases - covered);
        score += GAIN * copied - (bases - covered - copied);
        covered = bases;
        matches++;
        if (score > bestScore) {
          bestScore = score;
          bestBases = bases;
          bestMatches = matches;
        }
      }
    }
    return new Growth(bestBases, bestMatches);
  }

  private long read(int first, int step, int count) {
    long code = 0;
    for (int i = 0; i < count; i++) {
      code = code << 2 | Kmers.code(window[first + step * i]);
    }
    return code;
  }

  private static boolean contains(long[] rotations, long code) {
    boolean found = false;
    for (long rotation : rotations) {
      found |= rotation == code;
    }
    return found;
  }
}
