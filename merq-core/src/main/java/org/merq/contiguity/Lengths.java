package org.merq.contiguity;

import java.util.OptionalLong;
import org.merq.kmer.Histogram;

/** The lengths of blocks or sequences, as a histogram: however many they are, few are distinct. */
public record Lengths(Histogram histogram) {
  public long count() {
    return histogram.distinct();
  }

  public long sum() {
    return histogram.total();
  }

  public long longest() {
    return histogram.maxMultiplicity();
  }

  public long shortest() {
    return histogram.rows() == 0 ? 0 : histogram.multiplicity(0);
  }

  public OptionalLong n50() {
    return ng50(sum());
  }

  /** The length at which the longest pieces reach half of the genome; empty if they never do. */
  public OptionalLong ng50(long genomeSize) {
    long covered = 0;
    for (int row = histogram.rows() - 1; row >= 0; row--) {
      covered += histogram.multiplicity(row) * histogram.kmers(row);
      if (2 * covered >= genomeSize) {
        return OptionalLong.of(histogram.multiplicity(row));
      }
    }
    return OptionalLong.empty();
  }

  public Lengths plus(Lengths other) {
    return new Lengths(new Histogram.Builder().addAll(histogram).addAll(other.histogram).build());
  }
}
