package org.merq.accuracy.kmers;

import java.util.Arrays;
import org.merq.copies.LocalDepth;
import org.merq.position.Stretch;

/**
 * The part of a sequence that one stretch completes, with what lies around it. That part is made of
 * chunks, which are cut at fixed places in each sequence, whatever the scan's stretches are.
 */
public final class ScanWindow {
  /** So many positions on either side of a chunk can be read; past a sequence they are empty. */
  public static final int MARGIN = 512;

  public static final int CHUNK = 1 << 14;

  /** A chunk waits for the margin after it, and the search for tracts starts before its own. */
  public static final int LOOK_BACK = CHUNK + 3 * MARGIN;

  /** The depth of a place is the median of this many rare k-mers, within reach of it. */
  private static final int DEPTH_SAMPLES = 11;

  private static final int DEPTH_REACH_BASES = 150;

  /** Rare k-mers lie further off, where the reads may be deeper. */
  private static final double DISTANT_SHARE = 0.75;

  public final Stretch stretch;

  /** The indexes of the chunks. */
  public final int from;

  public final int to;

  /** The indexes of the sequence, as far as they can be read. */
  public final int first;

  public final int end;

  /** Whether the k-mer at an index of the chunks is judged as part of a tract. */
  public final boolean[] inTract;

  private final long[] values;
  private final DepthScale scale;
  private final LocalDepth expected;
  private final int[] samples = new int[DEPTH_SAMPLES];

  public ScanWindow(Stretch stretch, DepthScale scale, LocalDepth expected, boolean[] inTract) {
    this.stretch = stretch;
    this.scale = scale;
    this.expected = expected;
    this.inTract = inTract;
    values = stretch.values();
    end = stretch.to();
    first = stretch.from() - (int) Math.min(LOOK_BACK, position(stretch.from()));
    from = endOfChunksBefore(stretch.from());
    to = stretch.endsSequence() ? end : endOfChunksBefore(end);
    Arrays.fill(inTract, from, to, false);
  }

  /** Among the sequence's stored letters. */
  public long position(int index) {
    return stretch.position(index);
  }

  /** For tracks. */
  public long coordinate(int index) {
    return stretch.coordinate(index);
  }

  public long value(int index) {
    return index >= first && index < end ? values[index] : 0;
  }

  public int count(int index) {
    return scale.count(value(index));
  }

  public boolean isRare(int index) {
    return scale.isRare(value(index));
  }

  /**
   * The depth of the locus at which a k-mer lies. Its own count tells that only if it is rare, and
   * if the rare k-mers beyond it bear it out: a repeat's count includes other loci.
   *
   * @param away -1 or 1, the side that lies away from the place under study
   */
  public int depth(int index, int away) {
    int count = count(index);
    int nearby = medianOfRare(index, away);
    if (isRare(index)) {
      return count > 2 * nearby + 2 ? nearby : count;
    }
    if (nearby >= 0 || count == 0) {
      return Math.min(count, (int) (DISTANT_SHARE * Math.max(0, nearby)));
    }
    return scale.repeatDepth(value(index), expected.factor(stretch.sequence(), position(index)));
  }

  /** Of the read counts; -1 if no rare k-mer is within reach. */
  private int medianOfRare(int index, int away) {
    // In a false duplication, only the k-mers of other errors are rare.
    boolean inCopy = scale.isFalseCopy(value(index));
    int found = 0;
    for (int step = 0; step < DEPTH_REACH_BASES && found < DEPTH_SAMPLES; step++) {
      long value = value(index + away * step);
      if (scale.isRare(value) && !(inCopy && scale.count(value) <= 1)) {
        samples[found++] = scale.count(value);
      }
    }
    Arrays.sort(samples, 0, found);
    return found == 0 ? -1 : samples[found / 2];
  }

  /** Where the chunks end whose margins lie wholly before an index. */
  private int endOfChunksBefore(int index) {
    long position = position(index);
    return index - (int) (position - Math.max(0, position - MARGIN) / CHUNK * CHUNK);
  }
}
