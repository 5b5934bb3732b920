package org.merq.lookup;

import com.google.common.math.LongMath;
import org.merq.compare.KnownCounts;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.kmer.MedianTally;

/** Writes one row for each sequence: its hits, the bases that they cover, and its counts. */
final class SequenceTable implements CountSink {
  private static final int MEAN_DECIMALS = 2;
  private static final int FRACTION_DECIMALS = 6;

  /** Lost counts may move a mean, or the rank of a median, by this share. */
  private static final double TOLERANCE = 0.01;

  private final TextOutput out;
  private final KnownCounts known;
  private final CountRange range;
  private final MedianTally counts = new MedianTally();
  private String name = "";
  private long kmers;
  private long hits;
  private long absent;
  private boolean capped;
  private long covered;
  private long coveredUpTo;
  private double sum;

  SequenceTable(TextOutput out, CountRange range, KnownCounts known) {
    this.known = known;
    this.out = out;
    this.range = range;
    out.text("sequence\tlength\tkmers\thits\thit_fraction\tcovered_bases\tmean_count\tmedian_count")
        .newline();
  }

  @Override
  public void begin(String sequence) {
    name = TsvCell.escape(sequence);
    kmers = 0;
    hits = 0;
    absent = 0;
    capped = false;
    covered = 0;
    coveredUpTo = 0;
    sum = 0;
  }

  @Override
  public void kmer(long start, long end, long count) {
    kmers++;
    absent += count == 0 ? 1 : 0;
    capped |= known.isCapped(count);
    sum += (double) count;
    counts.add(count, 1);
    if (range.contains(count)) {
      hits++;
      covered += end - Math.max(start, coveredUpTo);
      coveredUpTo = end;
    }
  }

  @Override
  public void end(long length) {
    out.text(name).tab().number(length).tab().number(kmers).tab().number(hits).tab();
    if (kmers == 0) {
      out.text("NA\t0\tNA\tNA").newline();
      return;
    }
    decimal((double) hits / kmers, FRACTION_DECIMALS);
    out.tab().number(covered).tab();
    // An absent k-mer may have any count below the floor, and a dropped repeat any count at all.
    double mostLost = (double) absent * (double) (known.limits().floor() - 1);
    if (capped || mostLost > TOLERANCE * sum || (known.lacksRepeats() && absent > 0)) {
      out.text("NA");
    } else {
      decimal(sum / kmers, MEAN_DECIMALS);
    }
    long median = counts.take();
    boolean exact = !known.isLost(median) && !(known.lacksRepeats() && absent > TOLERANCE * kmers);
    (exact ? out.tab().number(median) : out.text("\tNA")).newline();
  }

  /** Fixed decimals without the cost of a formatter, since there may be a row for every read. */
  private void decimal(double value, int decimals) {
    long unit = LongMath.pow(10, decimals);
    long scaled = Math.round(value * unit);
    out.number(scaled / unit).ascii('.');
    for (long digit = unit / 10; digit > 0; digit /= 10) {
      out.number(scaled / digit % 10);
    }
  }
}
