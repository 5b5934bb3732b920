package org.merq.accuracy.dips;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the sequences that have next to nothing to do with the reads. */
public final class UnsupportedSequences {
  /** A few errors can cost a short sequence half of its k-mers, so it must lack nearly all. */
  private static final int SHORT_KMERS = 200;

  private static final double SHORT_SHARE = 0.9;
  private static final double SHARE = 0.5;

  private final BitSet sequences = new BitSet();
  private long kmers;
  private long lacking;
  private long openKmers;
  private long openLacking;

  public void addPositions(int count) {
    openKmers += count;
  }

  /**
   * Takes a position whose count is zero. The search for dips meets them all, which saves a pass.
   */
  void addEmpty(boolean isKmer) {
    openKmers -= isKmer ? 0 : 1;
    openLacking += isKmer ? 1 : 0;
  }

  public void endSequence(int sequence) {
    if (openLacking > (openKmers < SHORT_KMERS ? SHORT_SHARE : SHARE) * (double) openKmers) {
      sequences.set(sequence);
      kmers += openKmers;
      lacking += openLacking;
    }
    openKmers = 0;
    openLacking = 0;
  }

  public boolean contains(int sequence) {
    return sequences.get(sequence);
  }

  public IntStream sequences() {
    return sequences.stream();
  }

  /** All their k-mers. */
  public long kmers() {
    return kmers;
  }

  /** Those of their k-mers that the reads lack. */
  public long lacking() {
    return lacking;
  }
}
