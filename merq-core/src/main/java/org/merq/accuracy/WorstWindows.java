package org.merq.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.merq.position.SequenceSet;

/** Keeps the windows of an assembly in which errors cost the most k-mers. */
final class WorstWindows {
  private static final int WIDTH = 10_000;
  private static final int KEPT = 100;

  private static final Comparator<Window> WORST_FIRST =
      Comparator.comparingLong(Window::errorKmers)
          .reversed()
          .thenComparingInt(Window::sequence)
          .thenComparingLong(Window::start);

  private final SequenceSet assembly;
  private final NavigableSet<Window> worst = new TreeSet<>(WORST_FIRST);
  private int sequence;
  private long start;
  private long errors;
  private long kmers;

  WorstWindows(SequenceSet assembly) {
    this.assembly = assembly;
  }

  /** Adds a dip that is no hole. A long one is shared among the windows that it crosses. */
  void add(Dip dip, List<LocatedError> located) {
    long from =
        located.size() == 1 && dip.length() < 2L * assembly.spec().k()
            ? located.get(0).start()
            : dip.start;
    long span = from == dip.start ? dip.exitEnd - from : 1;
    long cost = dip.cost(assembly.spec().k());
    long shared = 0;
    int next = 0;
    for (long window = from / WIDTH * WIDTH;
        shared < cost || next < located.size();
        window += WIDTH) {
      moveTo(dip.sequence, window);
      long upToHere =
          Math.round(cost * Math.min(1, (double) (window + WIDTH - from) / (double) span));
      kmers += upToHere - shared;
      shared = upToHere;
      for (; next < located.size() && located.get(next).start() < window + WIDTH; next++) {
        errors++;
      }
    }
  }

  /** The worst first. */
  List<Window> finish() {
    store();
    return List.copyOf(worst);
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
      long end = Math.min(start + WIDTH, assembly.length(sequence));
      worst.add(new Window(sequence, start, end, errors, kmers));
      if (worst.size() > KEPT) {
        worst.pollLast();
      }
    }
    errors = 0;
    kmers = 0;
  }
}
