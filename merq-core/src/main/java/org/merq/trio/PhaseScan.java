package org.merq.trio;

import java.util.List;
import java.util.stream.Stream;
import org.merq.evidence.Evidence;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;

/** Finds the markers and gaps in an evaluation's scan of one assembly, and phases them. */
final class PhaseScan implements PositionListener {
  private static final long NO_GAP = -1;

  private final SequenceSet assembly;
  private final Tolerance tolerance;
  private final PhaseTally tally;
  private final List<PhaseListener> listeners;
  private final BlockFinder blocks;
  private final TrustedPhasing trusted;
  private long gapStart = NO_GAP;
  private long gapEnd;

  PhaseScan(
      SequenceSet assembly,
      Tolerance tolerance,
      List<PhaseListener> others,
      TrustedPhasing trusted) {
    this.trusted = trusted;
    this.assembly = assembly;
    this.tolerance = tolerance;
    this.tally = new PhaseTally(assembly);
    this.listeners = Stream.concat(Stream.of(tally), others.stream()).toList();
    this.blocks = new BlockFinder(tolerance, listeners);
  }

  /** The totals, complete once the scan is. */
  PhaseTally tally() {
    return tally;
  }

  @Override
  public void begin(int sequence) {
    String name = assembly.name(sequence);
    listeners.forEach(listener -> listener.begin(name));
  }

  @Override
  public void accept(Stretch stretch) {
    long[] values = stretch.values();
    for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
      if (values[i] == 0 || Evidence.markers(values[i]) != 0) {
        look(stretch, i, Evidence.markers(values[i]));
      }
    }
  }

  private void look(Stretch stretch, int index, int markers) {
    if (markers == 1 || markers == 2) {
      closeGap();
      long start = stretch.coordinate(index);
      long end = stretch.coordinate(index + assembly.spec().k());
      Parent parent = markers == 1 ? Parent.MATERNAL : Parent.PATERNAL;
      blocks.add(start, end, parent);

      long readCount = Evidence.readCount(stretch.values()[index]);
      trusted.add(stretch.position(index), start, end, parent, readCount);
    } else if (stretch.letters()[index] == 'N' || stretch.letters()[index] == 'n') {
      long at = stretch.coordinate(index);
      if (gapStart == NO_GAP || at > gapEnd) {
        closeGap();
        gapStart = at;
      }
      gapEnd = at + 1;
    }
  }

  private void closeGap() {
    if (gapStart != NO_GAP) {
      if (tolerance.breakAtGaps()) {
        blocks.close();
      }

      trusted.gap();
      listeners.forEach(listener -> listener.gap(gapStart, gapEnd));
      gapStart = NO_GAP;
    }
  }

  @Override
  public void end(int sequence) {
    closeGap();
    blocks.close();
    listeners.forEach(PhaseListener::end);

    trusted.endSequence();
  }
}
