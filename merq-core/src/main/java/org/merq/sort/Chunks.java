package org.merq.sort;

/** Receives records a stretch at a time. The array is on loan for the call. */
@FunctionalInterface
public interface Chunks {
  /** Takes the whole records in {@code words[from..to)}. */
  void accept(long[] words, int from, int to);
}
