package org.merq.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stretches of one sequence for which single reads vouch in one way. Each is one number. */
@SuppressWarnings("EnumOrdinal") // The numbers do not outlive the run.
final class ReadSpans {
  /** What a read says of a stretch. */
  enum Signal {
    /** It keeps step from one anchor to another, and so ties the two together. */
    ANCHORED,
    /** It matches, also beyond its anchors. */
    MATCHED,
    /** It has one haplotype's alleles at both ends. */
    PHASED,
    /** It has the assembly's allele at the left end, and the other at the right. */
    TO_OTHER,
    /** The other way round. */
    TO_ASSEMBLED
  }

  private static final int SIGNAL_BITS = 3;
  private static final int LENGTH_BITS = 23;
  private static final long MAX_LENGTH = (1L << LENGTH_BITS) - 1;

  private final long[] sorted;
  private final long longest;

  /** Picks those of one signal from spans made by {@link #pack}. */
  ReadSpans(long[] spans, Signal signal) {
    sorted = Arrays.stream(spans).filter(span -> signal(span) == signal.ordinal()).toArray();
    Arrays.sort(sorted);
    longest = Arrays.stream(sorted).map(span -> end(span) - start(span)).max().orElse(0);
  }

  static long pack(PackedRange extent, Signal signal) {
    long length = Math.min(MAX_LENGTH, extent.length());
    return (extent.start() << LENGTH_BITS | length) << SIGNAL_BITS | signal.ordinal();
  }

  static long start(long span) {
    return span >>> (LENGTH_BITS + SIGNAL_BITS);
  }

  List<PackedRange> all() {
    return Arrays.stream(sorted).mapToObj(span -> new PackedRange(start(span), end(span))).toList();
  }

  /** The number of spans that each hold all of a stretch. */
  int across(PackedRange extent) {
    int found =
        Arrays.binarySearch(sorted, ((extent.start() + 1) << (LENGTH_BITS + SIGNAL_BITS)) - 1);
    int count = 0;
    for (int i = -found - 2; i >= 0 && start(sorted[i]) + longest >= extent.end(); i--) {
      count += end(sorted[i]) >= extent.end() ? 1 : 0;
    }
    return count;
  }

  /** The stretches in which every base has at least {@code depth} spans, in order. */
  List<PackedRange> covered(int depth) {
    long[] ends = Arrays.stream(sorted).map(ReadSpans::end).sorted().toArray();
    List<PackedRange> runs = new ArrayList<>();
    long from = 0;
    for (int started = 0, ended = 0; ended < ends.length; ) {
      if (started < sorted.length && start(sorted[started]) <= ends[ended]) {
        from = started - ended == depth - 1 ? start(sorted[started]) : from;
        started++;
      } else {
        if (started - ended == depth && ends[ended] > from) {
          runs.add(new PackedRange(from, ends[ended]));
        }
        ended++;
      }
    }
    return runs;
  }

  private static long end(long span) {
    return start(span) + (span >>> SIGNAL_BITS & MAX_LENGTH);
  }

  private static int signal(long span) {
    return (int) span & (1 << SIGNAL_BITS) - 1;
  }
}
