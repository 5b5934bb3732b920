package org.merq.accuracy;

/** Receives what one assembly's unsupported k-mers turn out to be, in the assembly's order. */
public interface ErrorSink {
  void error(LocatedError error);

  /** The bases of k-mers that the reads lack, and for all that can be told lack by chance. */
  void hole(int sequence, long start, long end);
}
