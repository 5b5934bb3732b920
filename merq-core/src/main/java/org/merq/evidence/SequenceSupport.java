package org.merq.evidence;

import java.util.List;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;

/** Counts each sequence's k-mers, and passes on the places of those that the reads lack. */
public final class SequenceSupport implements PositionListener {
  /**
   * One error, or a few close together, leave a shorter run of unsupported k-mers, in multiples of
   * k.
   */
  private static final int MIN_HOLE_IN_K = 4;

  private final SequenceSet assembly;
  private final List<? extends IntervalSink> sinks;
  private final long[] unsupported;
  private final long[] totals;
  private int sequence;

  /** The positions of the latest run of unsupported k-mers, if k supported ones came before it. */
  private long runStart;

  private long runEnd;
  private long coverageEnds;

  public SequenceSupport(SequenceSet assembly, List<? extends IntervalSink> sinks) {
    this.assembly = assembly;
    this.sinks = sinks;
    unsupported = new long[assembly.size()];
    totals = new long[assembly.size()];
  }

  public SequenceSet assembly() {
    return assembly;
  }

  /** The result for one sequence, once it has been scanned. */
  public Support of(int sequence) {
    return new Support(assembly.spec().k(), unsupported[sequence], totals[sequence]);
  }

  /** The places at which a supported stretch gives way to a long hole. */
  public long coverageEnds() {
    return coverageEnds;
  }

  @Override
  public void begin(int sequence) {
    runStart = -1;
    runEnd = 0;
    this.sequence = sequence;
    String name = assembly.name(sequence);
    sinks.forEach(sink -> sink.begin(name));
  }

  @Override
  public void accept(Stretch stretch) {
    long[] values = stretch.values();
    long total = 0;
    for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
      total += -values[i] >>> 63;
      if (Evidence.isUnsupported(values[i])) {
        addUnsupported(stretch, i);
      }
    }
    totals[sequence] += total;
  }

  private void addUnsupported(Stretch stretch, int index) {
    unsupported[sequence]++;
    long position = stretch.position(index);
    int k = assembly.spec().k();
    if (position > runEnd) {
      runStart = position - runEnd >= k ? position : -1;
    }
    runEnd = position + 1;
    coverageEnds += runStart >= 0 && runEnd - runStart == (long) MIN_HOLE_IN_K * k ? 1 : 0;
    for (int i = 0; i < sinks.size(); i++) {
      sinks.get(i).add(stretch.coordinate(index), stretch.coordinate(index + k));
    }
  }

  @Override
  public void end(int sequence) {
    sinks.forEach(IntervalSink::end);
  }
}
