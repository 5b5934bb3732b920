package org.merq.accuracy;

import java.util.Arrays;
import java.util.List;
import org.merq.copies.LocalDepth;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;

/**
 * Holds a scan's positions until their surroundings have come too, and then shows them to its
 * readers. Chunks are cut at fixed places in each sequence, whatever the scan's stretches are.
 */
final class ScanBuffer implements PositionListener {
  /** So many positions on either side of a chunk can be read; past a sequence they are empty. */
  static final int MARGIN = 512;

  private static final int CHUNK = 1 << 14;

  /** The depth of a place is the median of this many rare k-mers, within reach of it. */
  private static final int DEPTH_SAMPLES = 11;

  private static final int DEPTH_REACH = 150;

  /** Rare k-mers lie some way off, where the reads may be deeper. */
  private static final double DISTANT_SHARE = 0.75;

  /** Takes the chunks of each sequence in order. */
  interface Reader {
    void read(ScanBuffer buffer, int from, int to);

    default void end(ScanBuffer buffer) {}
  }

  final long[] values = new long[CHUNK + 2 * MARGIN];

  /** In upper case. */
  final byte[] letters = new byte[values.length];

  /** Whether the k-mer at an index is judged as part of a tract. */
  final boolean[] inTract = new boolean[values.length];

  private final long[] coordinates;
  private final DepthScale scale;
  private final LocalDepth expected;
  private final List<Reader> readers;
  private final int[] samples = new int[DEPTH_SAMPLES];
  private int sequence;
  private long origin;
  private int size;
  private long endCoordinate;

  ScanBuffer(SequenceSet assembly, DepthScale scale, List<Reader> readers) {
    expected = scale.bias.along(assembly);
    this.scale = scale;
    this.readers = readers;
    coordinates = new long[assembly.spec().compressed() ? values.length : 0];
  }

  @Override
  public void begin(int sequence) {
    this.sequence = sequence;
    origin = -MARGIN;
    size = 0;
    endCoordinate = 0;
    pad();
  }

  @Override
  public void accept(Stretch stretch) {
    for (int from = stretch.from(); from < stretch.to(); ) {
      int length = Math.min(stretch.to() - from, values.length - size);
      System.arraycopy(stretch.values(), from, values, size, length);
      copyUpperCase(stretch.letters(), from, length);
      Arrays.fill(inTract, size, size + length, false);
      for (int i = 0; i < length && coordinates.length > 0; i++) {
        coordinates[size + i] = stretch.coordinate(from + i);
      }
      from += length;
      size += length;
      if (size == values.length) {
        show();
      }
    }
    endCoordinate = stretch.coordinate(stretch.to());
  }

  @Override
  public void end(int sequence) {
    if (size + MARGIN > values.length) {
      show();
    }
    pad();
    show();
    readers.forEach(reader -> reader.end(this));
  }

  int sequence() {
    return sequence;
  }

  /** Among the sequence's stored letters. */
  long position(int index) {
    return origin + index;
  }

  /** For tracks. */
  long coordinate(int index) {
    return coordinates.length > 0 ? coordinates[index] : origin + index;
  }

  int count(int index) {
    return scale.count(values[index]);
  }

  boolean isRare(int index) {
    return scale.isRare(values[index]);
  }

  /**
   * The depth of the locus at which a k-mer lies. Its own count tells that only if it is rare, and
   * if the rare k-mers beyond it bear it out: a repeat's count includes other loci.
   *
   * @param away -1 or 1, the side that lies away from the place under study
   */
  int depth(int index, int away) {
    int count = count(index);
    int nearby = medianOfRare(index, away);
    if (isRare(index)) {
      return count > 2 * nearby + 2 ? nearby : count;
    }
    if (nearby >= 0 || count == 0) {
      return Math.min(count, (int) (DISTANT_SHARE * Math.max(0, nearby)));
    }
    return scale.repeatDepth(values[index], expected.factor(sequence, position(index)));
  }

  /** Of the read counts; -1 if no rare k-mer is within reach. */
  private int medianOfRare(int index, int away) {
    int found = 0;
    for (int step = 0; step < DEPTH_REACH && found < DEPTH_SAMPLES; step++) {
      if (isRare(index + away * step)) {
        samples[found++] = count(index + away * step);
      }
    }
    Arrays.sort(samples, 0, found);
    return found == 0 ? -1 : samples[found / 2];
  }

  private void copyUpperCase(byte[] source, int from, int length) {
    for (int i = 0; i < length; i++) {
      letters[size + i] = (byte) (source[from + i] & ~0x20);
    }
  }

  private void pad() {
    Arrays.fill(values, size, size + MARGIN, 0);
    Arrays.fill(letters, size, size + MARGIN, (byte) 'N');
    Arrays.fill(inTract, size, size + MARGIN, false);
    if (coordinates.length > 0) {
      Arrays.fill(coordinates, size, size + MARGIN, endCoordinate);
    }
    size += MARGIN;
  }

  private void show() {
    int shown = size - 2 * MARGIN;
    if (shown > 0) {
      readers.forEach(reader -> reader.read(this, MARGIN, MARGIN + shown));
      System.arraycopy(values, shown, values, 0, 2 * MARGIN);
      System.arraycopy(letters, shown, letters, 0, 2 * MARGIN);
      System.arraycopy(inTract, shown, inTract, 0, 2 * MARGIN);
      if (coordinates.length > 0) {
        System.arraycopy(coordinates, shown, coordinates, 0, 2 * MARGIN);
      }
      origin += shown;
      size -= shown;
    }
  }
}
