package org.merq.sort;

import java.util.function.Consumer;

/** Turns the records that a bin spills into what is written. For one thread. */
@FunctionalInterface
public interface Packer {
  /**
   * An extent is read back in frames of so many words, and then the rest. It is a whole number of
   * records of any width.
   */
  int FRAME_WORDS = 12 * 2048;

  /** Writes the records as they are. */
  Packer NONE = (words, extents) -> extents.accept(words);

  /** So many words, which {@code source} streams once. */
  record Words(long count, Consumer<Chunks> source) {}

  /** Streams the records, and passes on any number of extents in their place. */
  void pack(Words records, Consumer<Words> extents);
}
