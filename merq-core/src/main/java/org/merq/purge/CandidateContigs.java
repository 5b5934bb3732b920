package org.merq.purge;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.sort.Spill;

/** The nuclear contigs that may hold a false duplication. Others have a depth of their own. */
final class CandidateContigs {
  /** A shorter run of N stands for unknown bases within a contig. */
  private static final int MIN_GAP_BASES = 10;

  private final SequenceSet assembly;
  private final IntPredicate nuclear;
  private final LongUnaryOperator anchorsUpTo;
  private final List<Contig> contigs = new ArrayList<>();
  private final LongArrayList ends = new LongArrayList();
  private int sequence;
  private long origin;
  private long gapStart;
  private long start;

  /** {@code anchorsUpTo} counts the anchors between the last place and a later one. */
  CandidateContigs(
      SequenceSet assembly,
      Spill<Interval> gaps,
      IntPredicate nuclear,
      LongUnaryOperator anchorsUpTo) {
    this.assembly = assembly;
    this.nuclear = nuclear;
    this.anchorsUpTo = anchorsUpTo;
    for (Interval gap : gaps) {
      endSequencesBefore(gap.sequence());
      if (gap.length() >= MIN_GAP_BASES) {
        endContig(origin + gap.start(), origin + gap.end());
      }
    }
    endSequencesBefore(assembly.size());
  }

  /** The place of the next sequence's first base, which is the first of a window. */
  static long nextOrigin(long origin, long length) {
    return (origin + length + LossWindows.WIDTH - 1) / LossWindows.WIDTH * LossWindows.WIDTH;
  }

  int size() {
    return contigs.size();
  }

  Contig get(int index) {
    return contigs.get(index);
  }

  /** The index of the contig that holds a place, or -1. */
  int indexAt(long place) {
    int next = Math.abs(Arrays.binarySearch(ends.elements(), 0, ends.size(), place) + 1);
    return next < contigs.size() && contigs.get(next).start() <= place ? next : -1;
  }

  private void endSequencesBefore(int next) {
    for (; sequence < next; sequence++) {
      long length = assembly.length(sequence);
      endContig(origin + length, origin + length);
      origin = nextOrigin(origin, length);
      gapStart = origin;
      start = origin;
    }
  }

  private void endContig(long end, long gapEnd) {
    if (anchorsUpTo.applyAsLong(end) >= MatchFinder.MIN_ANCHORS
        && end - start >= MatchFinder.MIN_BASES
        && nuclear.test(sequence)) {
      contigs.add(new Contig(sequence, origin, gapStart, start, end, gapEnd));
      ends.add(end);
    }
    gapStart = end;
    start = gapEnd;
  }
}
