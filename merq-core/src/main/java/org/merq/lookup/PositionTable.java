package org.merq.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.merq.io.TextOutput;
import org.merq.io.TsvCell;

/** Writes one row for each hit. */
final class PositionTable implements CountSink {
  private final TextOutput out;
  private final CountRange range;
  private byte[] name = new byte[0];

  PositionTable(TextOutput out, CountRange range) {
    this.out = out;
    this.range = range;
    out.text("sequence\tstart\tend\tcount").newline();
  }

  @Override
  public void begin(String sequence) {
    name = TsvCell.escape(sequence).getBytes(UTF_8);
  }

  @Override
  public void kmer(long start, long end, long count) {
    if (range.contains(count)) {
      out.bytes(name).tab().number(start).tab().number(end).tab().number(count).newline();
    }
  }
}
