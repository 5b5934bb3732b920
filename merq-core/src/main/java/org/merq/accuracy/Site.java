package org.merq.accuracy;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a dip says that an error is.
 *
 * @param start with {@code end}, the coordinates within which it lies
 * @param anchors the positions at which to try edits
 * @param from with {@code to}, the positions between which no other error is known
 */
record Site(long start, long end, List<Anchor> anchors, long from, long to) {
  /** Wrong letters that lie this close together are one error. */
  private static final int LONGEST_ERROR = 4;

  /**
   * The letter at which the reads and the assembly part.
   *
   * @param gap the position before which a missing base would belong
   */
  record Anchor(long position, long gap) {}

  /** The errors at the ends of a dip. Any others between them cannot be placed. */
  static List<Site> of(Dip dip, int k) {
    long entry = dip.first + k - 1;
    Anchor fromLeft = new Anchor(entry, entry);
    Anchor fromRight = new Anchor(dip.last, dip.last + 1);
    boolean hasLeft = dip.leftDepth != Dip.NO_FLANK;
    boolean hasRight = dip.rightDepth != Dip.NO_FLANK;
    if (hasLeft && hasRight && dip.length() < k + LONGEST_ERROR) {
      List<Anchor> anchors =
          dip.length() < k
              ? List.of(fromLeft, fromRight)
              : dip.length() == k ? List.of(fromLeft) : List.of();
      long start = Math.min(dip.entryStart, dip.exitStart);
      return List.of(
          new Site(start, Math.max(dip.entryEnd, dip.exitEnd), anchors, 0, Long.MAX_VALUE));
    }
    List<Site> sites = new ArrayList<>();
    if (hasLeft) {
      long to = hasRight ? dip.last : Long.MAX_VALUE;
      sites.add(new Site(dip.entryStart, dip.entryEnd, List.of(fromLeft), 0, to));
    }
    if (hasRight) {
      long from = hasLeft ? entry + 1 : 0;
      sites.add(new Site(dip.exitStart, dip.exitEnd, List.of(fromRight), from, Long.MAX_VALUE));
    }
    return sites;
  }
}
