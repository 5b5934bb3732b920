package org.merq.trio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.merq.position.SequenceSet;

/**
 * Phases one assembly by its trusted markers alone. Where a parent's reads have a hole, the child's
 * variants in it make false markers at the depth of true ones, so the markers around a false one
 * are dropped too: those of both parents, which changes no rate.
 */
final class TrustedPhasing {
  /** How far a hole may reach from a marker that has the full homozygous depth. */
  private static final int HOLE_BASES = 500;

  /** Complete once the scan is. */
  final PhaseTally tally;

  private final MarkerTrust trust;
  private final TrioAnalysis.DepthFactor depth;
  private final boolean breakAtGaps;
  private final int k;

  private final BlockFinder blocks;
  private final Deque<Marker> waiting = new ArrayDeque<>();

  /** For each parent, the markers that are due to be used, less those that were. */
  private final double[] due = new double[2];

  private long doubtfulUntil;
  private int sequence;

  /** The position is among the stored letters; start and end are coordinates. */
  private record Marker(long position, long start, long end, Parent parent) {}

  TrustedPhasing(
      SequenceSet assembly,
      Tolerance tolerance,
      MarkerTrust trust,
      TrioAnalysis.DepthFactor depth) {
    this.trust = trust;
    this.depth = depth;
    this.breakAtGaps = tolerance.breakAtGaps();
    this.k = assembly.spec().k();
    this.tally = new PhaseTally(assembly);
    this.blocks = new BlockFinder(trust.scaled(tolerance), List.of(tally));
  }

  /** Takes the current sequence's next marker. */
  void add(long position, long start, long end, Parent parent, long readCount) {
    releaseBefore(position - HOLE_BASES);
    double factor = depth.at(sequence, position);
    if ((double) readCount > trust.likelyFalseAbove(factor)) {
      int reach =
          trust.expectsHoles() && (double) readCount > trust.homozygous(factor) ? HOLE_BASES : k;
      while (!waiting.isEmpty() && waiting.getLast().position >= position - reach) {
        waiting.removeLast();
      }
      doubtfulUntil = Math.max(doubtfulUntil, position + reach + 1);
    } else if ((double) readCount <= trust.ceiling(factor) && position >= doubtfulUntil) {
      waiting.add(new Marker(position, start, end, parent));
    }
  }

  void gap() {
    if (breakAtGaps) {
      closeBlock();
    }
  }

  void endSequence() {
    closeBlock();
    tally.end();
    doubtfulUntil = 0;
    sequence++;
  }

  private void closeBlock() {
    releaseBefore(Long.MAX_VALUE);
    blocks.close();
  }

  private void releaseBefore(long position) {
    while (!waiting.isEmpty() && waiting.getFirst().position < position) {
      Marker marker = waiting.removeFirst();
      due[marker.parent.index()] += trust.balance(marker.parent);
      if (due[marker.parent.index()] >= 1) {
        due[marker.parent.index()]--;
        blocks.add(marker.start, marker.end, marker.parent);
      }
    }
  }
}
