package org.merq.position;

import java.util.Arrays;
import java.util.List;

/**
 * Cuts the positions of several sets into numbered segments of one size, the unit of parallel work.
 * A <em>place</em> is a segment's number followed by an offset in it.
 */
final class Segments {
  static final int MAX_BITS = 24;

  /** Small enough to stay in cache, where the number of segments allows it. */
  private static final int MIN_BITS = 16;

  private static final int PREFERRED_COUNT = 4096;

  final List<SequenceSet> sets;
  final int bits;

  /** The set that each segment belongs to. */
  final int[] owners;

  private final int[] firsts;

  Segments(List<SequenceSet> sets) {
    this.sets = List.copyOf(sets);
    long positions = sets.stream().mapToLong(SequenceSet::positions).sum();
    int needed = 64 - Long.numberOfLeadingZeros(positions / PREFERRED_COUNT);
    bits = Math.max(MIN_BITS, Math.min(MAX_BITS, needed));
    firsts = new int[sets.size() + 1];
    for (int set = 0; set < sets.size(); set++) {
      firsts[set + 1] = firsts[set] + (int) (sets.get(set).positions() >>> bits) + 1;
    }
    owners = new int[firsts[sets.size()]];
    for (int set = 0; set < sets.size(); set++) {
      Arrays.fill(owners, firsts[set], firsts[set + 1], set);
    }
  }

  int count() {
    return owners.length;
  }

  int size() {
    return 1 << bits;
  }

  int placeBits() {
    return bits + 32 - Integer.numberOfLeadingZeros(count());
  }

  SequenceSet set(int segment) {
    return sets.get(owners[segment]);
  }

  int first(int set) {
    return firsts[set];
  }

  /** The position in its set at which a segment starts. */
  long start(int segment) {
    return (long) (segment - firsts[owners[segment]]) << bits;
  }

  int length(int segment) {
    return (int) Math.min(size(), set(segment).positions() - start(segment));
  }
}
