package org.merq.evidence;

/** Receives 0-based, half-open intervals. Within a sequence, both starts and ends only rise. */
public interface IntervalSink {
  default void begin(String sequence) {}

  void add(long start, long end);

  default void end() {}
}
