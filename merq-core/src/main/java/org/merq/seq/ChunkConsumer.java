package org.merq.seq;

/** What one thread of a {@link ReadScanner} does with its chunks. */
interface ChunkConsumer<C> {
  /** Takes a chunk, and what its file's {@link Carry} has handed it. */
  void add(C handed, Chunk chunk);

  /** Takes what the last chunk of a file left. */
  default void endFile(C carry) {}

  void finish();
}
