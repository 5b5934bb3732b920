package org.merq.contiguity;

import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/** Where an assembly's gaps lie. There may be millions, so they are kept in a temporary file. */
public final class Gaps implements AutoCloseable {
  private final LongSpill numbers;

  /** Receives gaps in the assembly's order, 0-based and half-open. */
  public interface Visitor {
    void gap(int sequence, long start, long end);
  }

  Gaps(Scratch scratch) {
    numbers = new LongSpill(scratch);
  }

  void add(int sequence, long start, long end) {
    numbers.add(sequence).add(start).add(end);
  }

  public void forEach(Visitor visitor) {
    for (LongSpill.Reader in = numbers.reader(); in.hasNext(); ) {
      visitor.gap((int) in.next(), in.next(), in.next());
    }
  }

  @Override
  public void close() {
    numbers.close();
  }
}
