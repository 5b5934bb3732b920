package org.merq.accuracy;

/** Receives the places where the reads leave an assembly and do not come back, in its order. */
public interface JunctionSink {
  JunctionSink NONE = (assembly, sequence, start, end) -> {};

  void junction(int assembly, int sequence, long start, long end);
}
