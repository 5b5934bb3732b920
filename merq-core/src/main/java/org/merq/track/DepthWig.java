package org.merq.track;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;
import org.merq.evidence.IntervalSink;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.kmer.KmerSpec;

/** Writes how many k-mers cover each base, as variable-step WIG without the uncovered bases. */
public final class DepthWig implements IntervalSink, Closeable {
  /** More than the k-mers that can cover one base. */
  private static final int RING = 2 * KmerSpec.MAX_K;

  private final TextOutput out;
  private final boolean everySequence;
  private final long[] ends = new long[RING];
  private int oldest;
  private int depth;
  private long next;
  private @Nullable String undeclared;

  /** {@code everySequence} also declares the sequences that have no data. */
  public DepthWig(TextOutput out, boolean everySequence) {
    this.out = out;
    this.everySequence = everySequence;
  }

  @Override
  public void begin(String sequence) {
    undeclared = TrackName.escape(sequence);
    if (everySequence) {
      declare();
    }
  }

  @Override
  public void add(long start, long end) {
    declare();
    writeUpTo(start);
    next = start;
    ends[(oldest + depth++) % RING] = end;
  }

  @Override
  public void end() {
    writeUpTo(Long.MAX_VALUE);
  }

  @Override
  public void close() {
    out.close();
  }

  private void declare() {
    if (undeclared != null) {
      out.text("variableStep chrom=").text(undeclared).newline();
      undeclared = null;
    }
  }

  private void writeUpTo(long limit) {
    while (depth > 0 && next < limit) {
      out.number(++next).tab().number(depth).newline();
      while (depth > 0 && ends[oldest] <= next) {
        oldest = (oldest + 1) % RING;
        depth--;
      }
    }
  }
}
