package org.merq.copies;

/** Receives a signal's windows, in the order of the sequences and of their coordinates. */
@FunctionalInterface
public interface WindowSink {
  /** The window is 0-based and half-open. */
  void add(int sequence, long start, long end, float value);
}
