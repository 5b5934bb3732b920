package org.merq.position;

/**
 * Is shown every position of one {@link SequenceSet}, in two steps: many threads prepare stretches
 * at once, and what they leave is then run in order, with the beginnings and ends between. Those
 * calls never overlap, though they come from different threads.
 */
public interface StretchListener {
  /** Does the work that needs no order, and returns the rest. */
  @FunctionalInterface
  interface Preparer {
    /** The stretch is on loan until the result has run. */
    Runnable prepare(Stretch stretch);
  }

  /**
   * Makes one of many. It gets the stretches of one segment, whose indexes do not overlap, and no
   * others until all that it has returned has run.
   */
  Preparer preparer();

  /** The positions before a stretch that it reads too; at most 65,536. */
  default int lookBack() {
    return 0;
  }

  default void begin(int sequence) {}

  default void end(int sequence) {}
}
