package org.merq.lookup;

/** Is told the count of every k-mer of some sequences, in order. Its calls never overlap. */
interface CountSink {
  void begin(String sequence);

  /** A k-mer at 0-based, half-open coordinates in the sequence as it was given. */
  void kmer(long start, long end, long count);

  default void end(long length) {}
}
