package org.merq.position;

import java.nio.DoubleBuffer;

/**
 * Consecutive positions of one sequence, at the indexes from {@link #from} up to {@link #to}. Each
 * stands for the k-mer that starts there. Under homopolymer compression a position is a whole run
 * of one base; {@link #coordinate} gives where it starts in the sequence as the user has it.
 *
 * <p>The sequence's positions before {@link #from} can be read as far as a listener looks back.
 */
public final class Stretch {
  private final SegmentBuffer buffer;
  private final boolean compressed;
  private final int sequence;
  private final int from;
  private final int to;

  /** The position in the sequence that index zero would have. */
  private final long origin;

  private final long sequencePositions;

  Stretch(
      SegmentBuffer buffer, int sequence, long origin, int from, int to, long sequencePositions) {
    this.buffer = buffer;
    this.compressed = buffer.coordinates.capacity() > 0;
    this.sequence = sequence;
    this.origin = origin;
    this.from = from;
    this.to = to;
    this.sequencePositions = sequencePositions;
  }

  public int sequence() {
    return sequence;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public boolean beginsSequence() {
    return position(from) == 0;
  }

  public boolean endsSequence() {
    return position(to) == sequencePositions;
  }

  /** The value of the k-mer at each index; zero where none starts. */
  public long[] values() {
    return buffer.values;
  }

  /** The letters as given, and k more past {@link #to}; a newline follows the sequence's last. */
  public byte[] letters() {
    return buffer.letters;
  }

  /** The 0-based position of an index among its sequence's stored letters. */
  public long position(int index) {
    return origin + index;
  }

  /**
   * The first index from one on whose position is a multiple of a stride, wherever the cuts are.
   */
  public int nextSample(int index, int stride) {
    return index + Math.floorMod(-position(index), stride);
  }

  /** The 0-based coordinate for tracks. The k-mer at an index ends at that of {@code index + k}. */
  public long coordinate(int index) {
    return compressed ? buffer.coordinates.getLong(index * Long.BYTES) : origin + index;
  }

  /** Room for what a preparer leaves to its second step; it is reused, and holds any numbers. */
  public DoubleBuffer notes(int count) {
    return buffer.notes(count);
  }
}
