package org.merq.seq;

/**
 * What one thread of a {@link ReadScanner} does with its chunks.
 *
 * @param <C> what a chunk leaves to the next of its file, since a sequence may go on there
 */
interface ChunkConsumer<C> {
  /** Takes what the last chunk left, and leaves this one's. Other threads wait meanwhile. */
  void exchange(C carry, Chunk chunk);

  void add(Chunk chunk);

  /** Takes what the last chunk of a file left. */
  default void endFile(C carry) {}

  void finish();
}
