package org.merq.placement;

import java.util.Arrays;

/**
 * Anchors at which a read and one sequence are collinear. Offsets and positions run along the
 * assembly's strand; the methods that speak of places or of the read run along the read as given.
 */
public final class Chain {
  /** The length of an anchor: short enough for nanopore reads, whatever the database's k. */
  public static final int K = 21;

  /** A chain breaks where read and assembly differ in length by this many bases. */
  public static final int MIN_INDEL_BASES = 40;

  private final PlacedRead read;
  private final int assembly;
  private int sequence;

  /** The places of the sequence's start, and of its end as the read runs. */
  private long origin;

  private long limit;

  /** Each anchor's start in the read as given, and its signed place. Both rise. */
  int[] offsets = new int[8];

  long[] places = new long[8];
  int size;

  Chain(PlacedRead read, int assembly) {
    this.read = read;
    this.assembly = assembly;
  }

  public int assembly() {
    return assembly;
  }

  public int sequence() {
    return sequence;
  }

  public boolean reverse() {
    return places[0] < 0;
  }

  public int anchors() {
    return size;
  }

  /** Where an anchor starts in {@link #bases}. */
  public int offset(int anchor) {
    return reverse() ? read.length() - K - offsets[size - 1 - anchor] : offsets[anchor];
  }

  /** Where an anchor starts in the sequence. */
  public long position(int anchor) {
    return (reverse() ? -places[size - 1 - anchor] - K : places[anchor]) - origin;
  }

  public long start() {
    return position(0);
  }

  public long end() {
    return position(size - 1) + K;
  }

  /** The whole read in upper case, on the assembly's strand. The array may be longer. */
  public byte[] bases() {
    return read.letters(reverse());
  }

  /**
   * Where a position of the sequence falls in {@link #bases}, going by the last anchor that starts
   * at or before it, or else by the first. It may lie outside the read.
   */
  public int offsetOf(long position) {
    long place = reverse() ? -(origin + position) - K : origin + position;
    int found = Arrays.binarySearch(places, 0, size, place);
    int atOrAfter = found >= 0 ? found : -found - 1;
    int atOrBefore = found >= 0 ? found : -found - 2;
    int anchor = Math.max(0, reverse() ? size - 1 - atOrAfter : atOrBefore);
    return (int) (offset(anchor) + position - position(anchor));
  }

  /** Judged by the nearest substitutions between the haplotypes, and never by an indel. */
  public Origin origin(long position) {
    int offset = offsetOf(position);
    return read.origin(assembly, reverse() ? read.length() - offset : offset);
  }

  /** Where the first anchor starts in the read as given. */
  public int readStart() {
    return offsets[0];
  }

  public int readEnd() {
    return offsets[size - 1] + K;
  }

  /** The signed place that matches {@link #readStart}. */
  public long startPlace() {
    return places[0];
  }

  public long endPlace() {
    return places[size - 1] + K;
  }

  void begin(int offset, long place) {
    PackedAssemblies assemblies = read.assemblies();
    sequence = assemblies.sequenceAt(assembly, place);
    origin = assemblies.start(assembly, sequence);
    limit = place > 0 ? assemblies.start(assembly, sequence + 1) : -origin;
    size = 0;
    append(offset, place);
  }

  /** Adds an anchor if it is collinear. Over a long distance, read errors may add up to 1%. */
  boolean extend(int offset, long place) {
    int step = offset - offsets[size - 1];
    long stride = place - places[size - 1];
    long drift = Math.abs(stride - step);
    boolean collinear = drift < MIN_INDEL_BASES || drift < step / 100;
    if (!collinear || stride <= 0 || place >= limit) {
      return false;
    }
    append(offset, place);
    return true;
  }

  /** Becomes the anchors of another chain from one index up to another. */
  void copy(Chain other, int from, int to) {
    begin(other.offsets[from], other.places[from]);
    for (int anchor = from + 1; anchor < to; anchor++) {
      append(other.offsets[anchor], other.places[anchor]);
    }
  }

  /** The number of anchors that start before an offset of the read as given. */
  int anchorsBefore(int offset) {
    int found = Arrays.binarySearch(offsets, 0, size, offset);
    return found >= 0 ? found : -found - 1;
  }

  private void append(int offset, long place) {
    if (size == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
    }
    offsets[size] = offset;
    places[size++] = place;
  }
}
