package org.merq.fault;

import org.merq.position.Interval;

/** Takes the lines of one assembly's BED track, in the assembly's order. */
public interface TrackSink extends AutoCloseable {
  /** Opens the tracks of an evaluation. One that is opened exists, even if it stays empty. */
  interface Opener {
    TrackSink open(Track track, int assembly);
  }

  /** Takes the columns after the third too. */
  void add(Interval place, Object... columns);

  @Override
  default void close() {}
}
