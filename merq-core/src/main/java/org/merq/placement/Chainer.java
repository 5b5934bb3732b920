package org.merq.placement;

import static org.merq.placement.Chain.K;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Chains one read's anchors on one assembly as they come, and picks those that place the read. */
final class Chainer {
  /** One changed base can make anchors of another copy of a repeat, but only over 2k-1 bases. */
  private static final int MIN_EXTENT_BASES = 3 * K;

  private static final int MIN_ANCHORS = 3;

  /** Bounds the search for each anchor in a read full of repeats. */
  private static final int MAX_OPEN = 32;

  private static final int MAX_SPARE_ANCHORS = 1 << 17;
  private static final Comparator<Chain> IN_READ_ORDER = Comparator.comparingInt(Chain::readStart);
  private static final Comparator<Chain> STRONGEST_FIRST =
      Comparator.comparingInt((Chain chain) -> -chain.size).thenComparing(IN_READ_ORDER);

  private final PlacedRead read;
  private final int assembly;

  /** The most recently extended comes first. */
  private final Chain[] open = new Chain[MAX_OPEN];

  private int opened;
  private final List<Chain> candidates = new ArrayList<>();
  private final List<Chain> chosen = new ArrayList<>();
  private final List<Chain> used = new ArrayList<>();
  private final Deque<Chain> spare = new ArrayDeque<>();
  private int spareAnchors;

  Chainer(PlacedRead read, int assembly) {
    this.read = read;
    this.assembly = assembly;
  }

  /** Takes back the last read's chains. */
  void clear() {
    for (Chain chain : used) {
      if (spareAnchors + chain.offsets.length <= MAX_SPARE_ANCHORS) {
        spareAnchors += chain.offsets.length;
        spare.push(chain);
      }
    }
    used.clear();
    candidates.clear();
    chosen.clear();
    opened = 0;
  }

  void add(int offset, long place) {
    if (opened == 0 || !open[0].extend(offset, place)) {
      addElsewhere(offset, place);
    }
  }

  /** The chains that place the read, in its order. No two share a part of it. */
  List<Chain> choose() {
    for (int i = 0; i < opened; i++) {
      candidates.add(open[i]);
    }
    candidates.sort(STRONGEST_FIRST);
    if (read.isLong()) {
      for (Chain candidate : candidates) {
        if (!fitInside(candidate) && isSolid(candidate, 0, candidate.size)) {
          fitPieces(candidate);
        }
      }
    } else if (opened == 1 || (opened > 1 && candidates.get(0).size > candidates.get(1).size)) {
      chosen.add(candidates.get(0));
    }
    return chosen;
  }

  private void addElsewhere(int offset, long place) {
    int at = Math.min(1, opened);
    while (at < opened && !open[at].extend(offset, place)) {
      at++;
    }
    if (at == opened) {
      at = freeSlot();
      open[at].begin(offset, place);
    }
    Chain chain = open[at];
    System.arraycopy(open, 0, open, 1, at);
    open[0] = chain;
  }

  /** Reuses the oldest weak chain if all slots are taken, or else closes the oldest chain. */
  private int freeSlot() {
    if (opened < MAX_OPEN) {
      open[opened] = newChain();
      return opened++;
    }
    for (int at = MAX_OPEN - 1; at >= MAX_OPEN / 4; at--) {
      if (!isSolid(open[at], 0, open[at].size)) {
        return at;
      }
    }
    candidates.add(open[MAX_OPEN - 1]);
    open[MAX_OPEN - 1] = newChain();
    return MAX_OPEN - 1;
  }

  /** Chooses the parts of a chain that lie between those chosen so far. */
  private void fitPieces(Chain candidate) {
    for (int next = chosen.size(); next >= 0; next--) {
      int from = next == 0 ? 0 : candidate.anchorsBefore(chosen.get(next - 1).readEnd() - K + 1);
      int to =
          next == chosen.size()
              ? candidate.size
              : candidate.anchorsBefore(chosen.get(next).readStart());
      if (isSolid(candidate, from, to)) {
        chosen.add(next, to - from == candidate.size ? candidate : piece(candidate, from, to));
      }
    }
  }

  /** Splits a chosen chain at one that lies between two of its anchors, in read and assembly. */
  private boolean fitInside(Chain inner) {
    for (int at = 0; at < chosen.size(); at++) {
      Chain outer = chosen.get(at);
      int after = outer.anchorsBefore(inner.readStart());
      if (after > 0
          && after < outer.size
          && outer.offsets[after] > inner.offsets[inner.size - 1]
          && outer.offsets[after] - outer.offsets[after - 1] >= Chain.MIN_INDEL_BASES
          && liesBetween(inner, outer.places[after - 1], outer.places[after] + K)) {
        chosen.addAll(at + 1, List.of(inner, piece(outer, after, outer.size)));
        outer.size = after;
        return true;
      }
    }
    return false;
  }

  /**
   * An inversion leaves its flanks collinear, and so do two indels that cancel. Even one anchor
   * shows an inversion, as chance would not put one on the other strand just there.
   */
  private static boolean liesBetween(Chain inner, long from, long to) {
    return (from < -inner.endPlace() && -inner.startPlace() < to)
        || (isSolid(inner, 0, inner.size) && from < inner.endPlace() && inner.startPlace() < to);
  }

  private Chain piece(Chain whole, int from, int to) {
    Chain piece = newChain();
    piece.copy(whole, from, to);
    return piece;
  }

  private static boolean isSolid(Chain chain, int from, int to) {
    return to - from >= MIN_ANCHORS
        && chain.offsets[to - 1] + K - chain.offsets[from] >= MIN_EXTENT_BASES;
  }

  private Chain newChain() {
    Chain chain = spare.poll();
    if (chain == null) {
      chain = new Chain(read, assembly);
    } else {
      spareAnchors -= chain.offsets.length;
    }
    used.add(chain);
    return chain;
  }
}
