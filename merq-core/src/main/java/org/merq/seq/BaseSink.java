package org.merq.seq;

/** Takes the batches of one thread of a {@link ReadScanner}. */
public interface BaseSink {
  /**
   * Takes ASCII letters of either case, with {@code '\n'} between sequences. Ambiguity codes and
   * gaps are left in. The sink may overwrite the array, but not keep it.
   */
  void accept(byte[] letters, int length);

  /** Called on the sink's thread after its last batch, unless the scan has failed. */
  default void finish() {}
}
