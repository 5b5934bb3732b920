package org.merq.accuracy.edits;

/** Receives one assembly's errors with their edits, in order. No two edits overlap. */
public interface ErrorSink extends AutoCloseable {
  void add(LocatedError error);

  @Override
  default void close() {}
}
