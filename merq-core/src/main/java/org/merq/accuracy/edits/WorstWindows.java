package org.merq.accuracy.edits;

import com.google.common.collect.MinMaxPriorityQueue;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.merq.accuracy.dips.Dip;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;

/** Keeps the windows of an assembly in which errors cost the most k-mers. */
final class WorstWindows {
  private static final int WIDTH_BASES = 10_000;
  private static final int KEPT = 100;

  private static final Comparator<Window> WORST_FIRST =
      Comparator.comparingLong(Window::errorKmers)
          .reversed()
          .thenComparing(Window::place, Interval.IN_ORDER);

  private final SequenceSet assembly;
  private final Queue<Window> worst =
      MinMaxPriorityQueue.orderedBy(WORST_FIRST).maximumSize(KEPT).create();
  private int sequence;
  private long start;
  private long errors;
  private long kmers;

  WorstWindows(SequenceSet assembly) {
    this.assembly = assembly;
  }

  /** Adds a dip that is no hole. Its cost is spread over the bases that may be wrong. */
  void add(Dip dip, List<LocatedError> located) {
    boolean whole = located.isEmpty();
    long from = whole || dip.leftDepth == Dip.NO_FLANK ? dip.start : located.get(0).place().start();
    long to =
        whole || dip.rightDepth == Dip.NO_FLANK
            ? dip.end
            : located.get(located.size() - 1).place().start() + 1;
    add(dip.sequence, from, to, dip.cost(assembly.spec().k()), located);
  }

  /** Adds an error in a tract's length. */
  void add(LocatedError error) {
    Interval place = error.place();
    add(place.sequence(), place.start(), place.start() + 1, assembly.spec().k(), List.of(error));
  }

  private void add(int sequence, long from, long to, long cost, List<LocatedError> located) {
    double perBase = (double) cost / (double) (to - from);
    long spread = 0;
    int next = 0;
    for (long window = from / WIDTH_BASES * WIDTH_BASES; window < to; window += WIDTH_BASES) {
      moveTo(sequence, window);
      long upToEnd = Math.round(perBase * (double) (Math.min(to, window + WIDTH_BASES) - from));
      kmers += upToEnd - spread;
      spread = upToEnd;
      for (;
          next < located.size() && located.get(next).place().start() < window + WIDTH_BASES;
          next++) {
        errors++;
      }
    }
  }

  /** The worst first. */
  List<Window> finish() {
    store();
    return worst.stream().sorted(WORST_FIRST).toList();
  }

  private void moveTo(int sequence, long start) {
    if (sequence != this.sequence || start > this.start) {
      store();
      this.sequence = sequence;
      this.start = start;
    }
  }

  private void store() {
    if (kmers > 0) {
      long end = Math.min(start + WIDTH_BASES, assembly.length(sequence));
      worst.add(new Window(new Interval(sequence, start, end), errors, kmers));
    }
    errors = 0;
    kmers = 0;
  }
}
