package org.merq.placement;

/** Takes the reads of one thread, in no particular order. */
public interface PlacementSink {
  /** Takes a read, placed or not. It and its chains are on loan for the call. */
  void accept(PlacedRead read);

  /** Called on the sink's thread after its last read, unless the pass has failed. */
  default void finish() {}
}
