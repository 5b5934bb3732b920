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
    long left = share(50, genomeSize);
    for (int row = histogram.rows() - 1; row >= 0; row--) {
      left -= bases(row);
      if (left <= 0) {
        return OptionalLong.of(histogram.multiplicity(row));
      }
    }
    return OptionalLong.empty();
  }

  /** The fewest pieces that hold this percentage of all: L50 or L90. */
  public OptionalLong lx(int percent) {
    return fewestHolding(share(percent, sum()));
  }

  public OptionalLong lg50(long genomeSize) {
    return fewestHolding(share(50, genomeSize));
  }

  /** The area under the Nx curve: the length of the piece that the average base lies in. */
  public double aun() {
    return aung(sum());
  }

  public double aung(long genomeSize) {
    double squares = 0;
    for (int row = 0; row < histogram.rows(); row++) {
      squares += (double) histogram.multiplicity(row) * bases(row);
    }
    return genomeSize == 0 ? 0 : squares / genomeSize;
  }

  /** The bases in the longest pieces, of which there may be fewer than asked for. */
  public long sumOfLongest(long pieces) {
    long sum = 0;
    long left = pieces;
    for (int row = histogram.rows() - 1; row >= 0 && left > 0; row--) {
      long taken = Math.min(left, histogram.kmers(row));
      sum += taken * histogram.multiplicity(row);
      left -= taken;
    }
    return sum;
  }

  public Lengths plus(Lengths other) {
    return new Lengths(new Histogram.Builder().addAll(histogram).addAll(other.histogram).build());
  }

  private OptionalLong fewestHolding(long bases) {
    long pieces = 0;
    long left = bases;
    for (int row = histogram.rows() - 1; row >= 0; row--) {
      if (bases(row) >= left) {
        long length = Math.max(1, histogram.multiplicity(row));
        return OptionalLong.of(pieces + (left + length - 1) / length);
      }
      pieces += histogram.kmers(row);
      left -= bases(row);
    }
    return OptionalLong.empty();
  }

  private long bases(int row) {
    return histogram.multiplicity(row) * histogram.kmers(row);
  }

  private static long share(int percent, long whole) {
    return (percent * whole + 99) / 100;
  }
}
