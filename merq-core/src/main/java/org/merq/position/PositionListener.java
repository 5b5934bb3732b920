package org.merq.position;

/**
 * Is shown every position of one {@link SequenceSet}, in order. Its calls never overlap, though
 * they come from different threads; different listeners run at the same time.
 */
public interface PositionListener {
  default void begin(int sequence) {}

  /** Takes the next positions of the current sequence. The stretch is on loan for the call. */
  void accept(Stretch stretch);

  default void end(int sequence) {}
}
