package org.merq.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.merq.compare.KnownCounts;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.io.TsvCell;

/** Writes a line for each hit: a row of a table, or its count at its first base in WIG. */
final class HitLines implements CountSink {
  private final TextOutput out;
  private final CountRange range;
  private final KnownCounts known;
  private final boolean wig;
  private byte[] name = new byte[0];
  private boolean declared;

  HitLines(TextOutput out, CountRange range, KnownCounts known, boolean wig) {
    this.known = known;
    this.out = out;
    this.range = range;
    this.wig = wig;
    out.text(wig ? "" : "sequence\tstart\tend\tcount\n");
  }

  @Override
  public void begin(String sequence) {
    name = (wig ? TrackName.escape(sequence) : TsvCell.escape(sequence)).getBytes(UTF_8);
    declared = false;
  }

  @Override
  public void kmer(long start, long end, long count) {
    boolean exact = !known.isLost(count);
    // WIG has no NA.
    if (!range.contains(count) || (wig && !exact)) {
      return;
    }
    if (!wig) {
      out.bytes(name).tab().number(start).tab();
    } else if (!declared) {
      out.text("variableStep chrom=").bytes(name).newline();
      declared = true;
    }
    out.number(wig ? start + 1 : end).tab();
    (exact ? out.number(count) : out.text("NA")).newline();
  }
}
