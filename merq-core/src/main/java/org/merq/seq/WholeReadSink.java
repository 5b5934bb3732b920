package org.merq.seq;

/** Takes the reads of one thread of {@link ReadScanner#scanWhole}. */
public interface WholeReadSink {
  /** A longer sequence comes in pieces, cut at multiples of this from its start. */
  int LONGEST = 1 << 19;

  /**
   * Takes ASCII letters of either case, which are on loan for the call.
   *
   * @param file the index of the read's file in the expanded input
   */
  void accept(int file, byte[] letters, int from, int length);

  /** Called on the sink's thread after its last read, unless the scan has failed. */
  default void finish() {}
}
