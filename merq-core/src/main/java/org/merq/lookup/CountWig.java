package org.merq.lookup;

import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;

/** Writes each hit's count at its first base, as variable-step WIG. */
final class CountWig implements CountSink {
  private final TextOutput out;
  private final CountRange range;
  private @Nullable String undeclared;

  CountWig(TextOutput out, CountRange range) {
    this.out = out;
    this.range = range;
  }

  @Override
  public void begin(String sequence) {
    undeclared = TrackName.escape(sequence);
  }

  @Override
  public void kmer(long start, long end, long count) {
    if (range.contains(count)) {
      if (undeclared != null) {
        out.text("variableStep chrom=").text(undeclared).newline();
        undeclared = null;
      }
      out.number(start + 1).tab().number(count).newline();
    }
  }
}
