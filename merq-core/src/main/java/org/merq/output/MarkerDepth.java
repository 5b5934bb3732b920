package org.merq.output;

import org.merq.evidence.IntervalSink;
import org.merq.trio.Parent;
import org.merq.trio.PhaseListener;

/** Sends each parent's markers to a track of its own. */
public record MarkerDepth(IntervalSink maternal, IntervalSink paternal) implements PhaseListener {
  @Override
  public void begin(String sequence) {
    maternal.begin(sequence);
    paternal.begin(sequence);
  }

  @Override
  public void marker(long start, long end, Parent parent, Step step) {
    (parent == Parent.MATERNAL ? maternal : paternal).add(start, end);
  }

  @Override
  public void end() {
    maternal.end();
    paternal.end();
  }
}
