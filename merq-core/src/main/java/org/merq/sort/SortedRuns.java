package org.merq.sort;

import java.util.function.Consumer;

/** Receives the records of one bin in rising key order. Equal keys always come in one call. */
public interface SortedRuns {
  /** Takes the sorted records in {@code words[0..to)}. */
  void run(long[] words, int to);

  /**
   * Takes the records of a single key that are too many for memory. {@code records} streams them to
   * its argument, as often as it is called.
   */
  void flood(Consumer<Chunks> records);
}
