package org.merq.trio;

import java.util.List;

/** Groups markers, given in order, into switch-tolerant phase blocks. */
final class BlockFinder {
  private final Tolerance tolerance;
  private final List<? extends PhaseListener> listeners;
  private Parent parent = Parent.MATERNAL;
  private long start;
  private long end;
  private long markers;
  private long switches;

  /** The open run of the other parent's markers, which is not yet part of any block. */
  private long runStart;

  private long runEnd;
  private long runMarkers;

  BlockFinder(Tolerance tolerance, List<? extends PhaseListener> listeners) {
    this.tolerance = tolerance;
    this.listeners = listeners;
  }

  void add(long markerStart, long markerEnd, Parent origin) {
    if (markers == 0) {
      parent = origin;
      start = markerStart;
    }
    PhaseListener.Step step =
        origin == parent ? extend(markerEnd) : extendRun(markerStart, markerEnd);
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).marker(markerStart, markerEnd, origin, step);
    }
  }

  /** Ends the block, and makes an open run a block of its own. */
  void close() {
    if (runMarkers > 0) {
      promoteRun();
    }
    emit();
    markers = 0;
    switches = 0;
  }

  private PhaseListener.Step extend(long markerEnd) {
    end = markerEnd;
    markers++;
    if (runMarkers == 0) {
      return PhaseListener.Step.SAME;
    }
    listeners.forEach(
        listener -> listener.shortSwitch(runStart, runEnd, parent.other(), runMarkers));
    markers += runMarkers;
    switches += runMarkers;
    runMarkers = 0;
    return PhaseListener.Step.SWITCH_BACK;
  }

  private PhaseListener.Step extendRun(long markerStart, long markerEnd) {
    runEnd = markerEnd;
    if (++runMarkers == 1) {
      runStart = markerStart;
    } else if (runMarkers >= tolerance.maxSwitches()
        || runEnd - runStart > tolerance.switchRange()) {
      promoteRun();
      return PhaseListener.Step.LONG;
    }
    return PhaseListener.Step.SHORT;
  }

  private void promoteRun() {
    emit();
    if (markers > 1 && runMarkers > 1) {
      // The two markers may overlap or touch; the switch still gets at least one base.
      long from = Math.min(end - 1, runStart);
      long to = Math.max(end, runStart + 1);
      listeners.forEach(listener -> listener.longSwitch(from, to, parent.other()));
    }
    parent = parent.other();
    start = runStart;
    end = runEnd;
    markers = runMarkers;
    switches = 0;
    runMarkers = 0;
  }

  private void emit() {
    if (markers > 1) {
      PhaseBlock block = new PhaseBlock(start, end, parent, markers, switches);
      listeners.forEach(listener -> listener.block(block));
    }
  }
}
