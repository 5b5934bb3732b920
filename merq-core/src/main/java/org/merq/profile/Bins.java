package org.merq.profile;

import java.util.Arrays;
import org.merq.kmer.Histogram;

/** Runs of multiplicities that widen with coverage, yet stay narrower than any peak's features. */
final class Bins {
  private final int first;
  private final int[] starts;
  private final int[] binOf;

  /** Covers the multiplicities from {@code first} to {@code last}, both included. */
  Bins(int first, int last) {
    this.first = first;
    this.binOf = new int[Math.max(0, last - first + 1)];
    int[] edges = new int[64];
    int count = 0;
    int x = first;
    while (x <= last) {
      int width = (int) Math.max(1, Math.max(Math.sqrt(x) / 2, x / 50.0));
      int end = Math.min(last + 1, x + width);
      Arrays.fill(binOf, x - first, end - first, count);
      edges = count + 1 < edges.length ? edges : Arrays.copyOf(edges, 2 * edges.length);
      edges[count++] = x;
      x = end;
    }
    edges[count] = x;
    this.starts = Arrays.copyOf(edges, count + 1);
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
