package org.merq.position;

import java.nio.ByteBuffer;
import org.merq.kmer.KmerSpec;

/**
 * Consecutive positions of one sequence, at the indexes from {@link #from} up to {@link #to}. Each
 * stands for the k-mer that starts there. Under homopolymer compression a position is a whole run
 * of one base; {@link #coordinate} gives where it starts in the sequence as the user has it.
 */
public final class Stretch {
  final long[] values;
  final byte[] letters;
  final ByteBuffer coordinates;
  private final boolean compressed;
  int from;
  int to;

  /** The position in the sequence that index zero would have. */
  long origin;

  Stretch(int capacity, boolean compressed) {
    this.compressed = compressed;
    values = new long[capacity];
    letters = new byte[capacity + KmerSpec.MAX_K];
    coordinates = ByteBuffer.allocate(compressed ? letters.length * Long.BYTES : 0);
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** The value of the k-mer at each index; zero where none starts. */
  public long[] values() {
    return values;
  }

  /** The letters as given, and k more past {@link #to}; a newline follows the sequence's last. */
  public byte[] letters() {
    return letters;
  }

  /** The 0-based position of an index among its sequence's stored letters. */
  public long position(int index) {
    return origin + index;
  }

  /** The 0-based coordinate for tracks. The k-mer at an index ends at that of {@code index + k}. */
  public long coordinate(int index) {
    return compressed ? coordinates.getLong(index * Long.BYTES) : origin + index;
  }
}
