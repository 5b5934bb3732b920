package org.merq.profile;

import java.util.function.Function;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;

/** Gathers a histogram's rows, within limits that keep it in memory and its total in a long. */
final class HistogramRows {
  static final int MAX_ROWS = 1_000_000;
  static final long MAX_TOTAL = 1_000_000_000_000_000_000L;

  private final Histogram.Builder builder = new Histogram.Builder();
  private final Function<String, InputException> fault;
  private int rows;
  private double total;

  /** {@code fault} makes the error for a problem at the reader's current place. */
  HistogramRows(Function<String, InputException> fault) {
    this.fault = fault;
  }

  /** Empty rows, and the row that some counters keep for multiplicity zero, are dropped. */
  void add(long multiplicity, long kmers) {
    if (multiplicity < 0 || kmers < 0) {
      throw fault.apply("a number is negative");
    }
    if (multiplicity == 0 || kmers == 0) {
      return;
    }
    total += (double) multiplicity * (double) kmers;
    if (total > (double) MAX_TOTAL) {
      throw fault.apply("the rows add up to more than 10^18 k-mers, the limit");
    }
    if (++rows > MAX_ROWS) {
      throw fault.apply("more than " + MAX_ROWS + " rows hold k-mers, the limit");
    }
    builder.add(multiplicity, kmers);
  }

  /** Adds a catch-all row at the mean multiplicity of its k-mers, which keeps their total. */
  void addCatchAll(long multiplicity, long kmers, long occurrences) {
    add(kmers > 0 ? Math.max(multiplicity, occurrences / kmers) : multiplicity, kmers);
  }

  Histogram build() {
    if (rows == 0) {
      throw fault.apply("the histogram holds no k-mers");
    }
    return builder.build();
  }
}
