package org.merq.profile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.merq.kmer.Histogram;

/** Runs of multiplicities that widen with coverage, yet stay narrower than any peak's features. */
final class MultiplicityBins {
  private final int first;
  private final int[] starts;
  private final int[] binOf;

  /** Covers the multiplicities from {@code first} to {@code last}, both included. */
  MultiplicityBins(int first, int last) {
    this.first = first;
    this.binOf = new int[Math.max(0, last - first + 1)];
    IntArrayList edges = IntArrayList.of(first);
    for (int x = first; x <= last; x = edges.topInt()) {
      int width = (int) Math.max(1, Math.max(Math.sqrt(x) / 2, x / 50.0));
      int end = Math.min(last + 1, x + width);
      Arrays.fill(binOf, x - first, end - first, edges.size() - 1);
      edges.add(end);
    }
    this.starts = edges.toIntArray();
  }

  int count() {
    return starts.length - 1;
  }

  int last() {
    return starts[count()] - 1;
  }

  int width(int bin) {
    return starts[bin + 1] - starts[bin];
  }

  double centre(int bin) {
    return (starts[bin] + starts[bin + 1] - 1) / 2.0;
  }

  /** Adds to the multiplicity's bin, if it has one. */
  void add(double[] sums, long multiplicity, double amount) {
    long at = multiplicity - first;
    if (at >= 0 && at < binOf.length) {
      sums[binOf[(int) at]] += amount;
    }
  }

  /** The distinct k-mers in each bin. */
  double[] kmers(Histogram histogram) {
    double[] sums = new double[count()];
    for (int row = 0; row < histogram.rows(); row++) {
      add(sums, histogram.multiplicity(row), (double) histogram.kmers(row));
    }
    return sums;
  }
}
