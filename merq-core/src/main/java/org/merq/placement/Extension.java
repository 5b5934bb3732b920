package org.merq.placement;

/**
 * Extends an alignment greedily from a point where read and assembly agree, across small
 * differences, until either ends or they diverge. It needs no anchors, so it also runs through
 * repeats.
 */
public final class Extension {
  /** How far to look for agreement after a difference, and how many equal bases count as one. */
  private record Search(int maxIndel, int skip, int run) {}

  private static final Search SINGLE = new Search(1, 1, 8);
  private static final Search NEAR = new Search(16, 32, 14);
  private static final Search FAR = new Search(Chain.MIN_INDEL_BASES - 1, 280, 24);

  private BitPlanes read = new BitPlanes(0);
  private final PackedAssemblies assemblies;
  private final Listener listener;
  private int offset;
  private int lastOffset;
  private long place;
  private long lastPlace;
  private int edits;
  private int equalBases;

  /** Is told of each difference that is crossed. Those close together come as one. */
  public interface Listener {
    /**
     * Takes a difference that starts at a signed place.
     *
     * @param base the read's first base in it, as a number from 0 to 3
     */
    void difference(long place, int inAssembly, int inRead, int base);
  }

  public Extension(PackedAssemblies assemblies) {
    this(assemblies, (place, inAssembly, inRead, base) -> {});
  }

  public Extension(PackedAssemblies assemblies, Listener listener) {
    this.assemblies = assemblies;
    this.listener = listener;
  }

  /**
   * Goes on from a signed offset and place, for at most {@code maxBases} bases of the read.
   *
   * @param acrossDiverged whether to cross also a few hundred bases that do not match
   */
  public void run(
      PlacedRead placed, int fromOffset, long fromPlace, int maxBases, boolean acrossDiverged) {
    read = placed.bases();
    offset = fromOffset;
    place = fromPlace;
    lastOffset = (int) Math.min(offset > 0 ? placed.length() : 0, (long) offset + maxBases);
    lastPlace = assemblies.contigLimit(place);
    edits = 0;
    equalBases = 0;
    while (true) {
      long room = Math.min(readLeft(), contigLeft());
      int equal = Long.numberOfTrailingZeros(read.differences(offset, assemblies.bases(), place));
      int step = (int) Math.min(equal, room);
      offset += step;
      place += step;
      equalBases += step;
      if (step == room) {
        return;
      }
      if (step < Long.SIZE) {
        if (!rejoin(SINGLE) && !rejoin(NEAR) && !(acrossDiverged && rejoin(FAR))) {
          return;
        }
      }
    }
  }

  /** The signed offset and place up to which the two agree. */
  public int offset() {
    return offset;
  }

  public long place() {
    return place;
  }

  /** The bases of the read that are left over. */
  public int readLeft() {
    return lastOffset - offset;
  }

  public long contigLeft() {
    return lastPlace - place;
  }

  /**
   * The differences per base. Those close together are crossed as one, but the bases after the run
   * that follows each crossing are an unbiased sample.
   */
  public double errorRate() {
    return edits / (double) Math.max(1 + edits, equalBases);
  }

  /** Moves to the nearest run of equal bases, if there is one. */
  private boolean rejoin(Search search) {
    int bestCost = Integer.MAX_VALUE;
    int bestInRead = 0;
    int bestInAssembly = 0;
    for (int step = 0; step <= 2 * search.maxIndel && (step + 1) / 2 < bestCost; step++) {
      int inRead = step % 2 * (step + 1) / 2;
      int inAssembly = (1 - step % 2) * step / 2;
      long room = Math.min(readLeft() - inRead, contigLeft() - inAssembly) - search.run;
      int skip = firstRun(inRead, inAssembly, (int) Math.min(search.skip, room), search.run);
      if (skip >= 0 && skip + inRead + inAssembly < bestCost) {
        bestCost = skip + inRead + inAssembly;
        bestInRead = skip + inRead;
        bestInAssembly = skip + inAssembly;
      }
    }
    if (bestCost == Integer.MAX_VALUE) {
      return false;
    }
    listener.difference(place, bestInAssembly, bestInRead, read.code(offset));
    edits++;
    equalBases -= search.run - 1;
    offset += bestInRead;
    place += bestInAssembly;
    return true;
  }

  /**
   * How many bases come before the first run of equal ones on a diagonal; -1 if over {@code
   * maxBases}.
   */
  private int firstRun(int inRead, int inAssembly, int maxBases, int run) {
    for (int skip = 0; skip <= maxBases; skip += Long.SIZE - run + 1) {
      long starts =
          ~read.differences(offset + inRead + skip, assemblies.bases(), place + inAssembly + skip);
      for (int length = 1; length < run; length += Math.min(length, run - length)) {
        starts &= starts >>> Math.min(length, run - length);
      }
      if (starts != 0) {
        int first = skip + Long.numberOfTrailingZeros(starts);
        return first <= maxBases ? first : -1;
      }
    }
    return -1;
  }
}
