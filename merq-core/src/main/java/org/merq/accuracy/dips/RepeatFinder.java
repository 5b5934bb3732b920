package org.merq.accuracy.dips;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import org.merq.accuracy.kmers.ScanWindow;
import org.merq.position.Interval;

/** Finds the stretches with no rare k-mer, where another copy's k-mers would cover for an error. */
public final class RepeatFinder {
  private static final int STRIDE = 16;

  /** A shorter repeat is spanned by short reads, and so is seldom given another copy's bases. */
  private static final int MIN_BASES = 150;

  private final Consumer<Interval> repeats;
  private int sequence;
  private long start;
  private long end = -1;

  public RepeatFinder(Consumer<Interval> repeats) {
    this.repeats = repeats;
  }

  /** Returns the step that must run in order. */
  public Runnable prepare(ScanWindow part) {
    IntArrayList found = new IntArrayList();
    for (int i = part.stretch.nextSample(part.from, STRIDE); i < part.to; i += STRIDE) {
      if (!part.isRare(i) && part.count(i) > 0) {
        found.add(i);
      }
    }
    return () ->
        found.forEach(
            i -> {
              if (part.coordinate(i) != end) {
                endSequence();
                sequence = part.stretch.sequence();
                start = part.coordinate(i);
              }
              end = part.coordinate(Math.min(i + STRIDE, part.end));
            });
  }

  public void endSequence() {
    if (end - start >= MIN_BASES) {
      repeats.accept(new Interval(sequence, start, end));
    }
    end = -1;
  }
}
