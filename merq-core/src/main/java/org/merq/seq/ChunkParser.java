package org.merq.seq;

/**
 * Finds the records of one file in its chunks. Only {@link #parse} needs the chunks one at a time
 * and in order, and it touches few of their bytes, so that many threads can share a file.
 */
interface ChunkParser {
  /** Does the work that needs no other chunk. */
  default void prepare(Chunk chunk) {}

  /** Fills in the chunk's spans. */
  void parse(Chunk chunk);

  /** Refuses a parsed chunk whose sequences hold anything but nucleotides, and notes any U. */
  default void checkLetters(Chunk chunk) {}

  /** Refuses a file that ends inside a record. */
  void finish();
}
