package org.merq.purge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.sort.Spill;

/** The contigs of an assembly that may hold a false duplication. */
final class Contigs {
  /** A shorter run of N stands for unknown bases within a contig. */
  private static final int SHORTEST_GAP = 10;

  private final SequenceSet assembly;
  private final LongUnaryOperator anchorsUpTo;
  private final List<Contig> contigs = new ArrayList<>();
  private int sequence;
  private long origin;
  private long gapStart;
  private long start;

  /** {@code anchorsUpTo} counts the anchors between the last place and a later one. */
  Contigs(SequenceSet assembly, Spill<Interval> gaps, LongUnaryOperator anchorsUpTo) {
    this.assembly = assembly;
    this.anchorsUpTo = anchorsUpTo;
    for (Interval gap : gaps) {
      endSequencesBefore(gap.sequence());
      if (gap.length() >= SHORTEST_GAP) {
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
    int low = 0;
    int high = contigs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (contigs.get(middle).end() <= place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < contigs.size() && contigs.get(low).start() <= place ? low : -1;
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
        && end - start >= MatchFinder.MIN_BASES) {
      contigs.add(new Contig(sequence, origin, gapStart, start, end, gapEnd));
    }
    gapStart = end;
    start = gapEnd;
  }
}
