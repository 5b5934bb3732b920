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
    int row = rowReaching(share(50, genomeSize));
    return row < 0 ? OptionalLong.empty() : OptionalLong.of(histogram.multiplicity(row));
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
    int last = rowReaching(bases);
    if (last < 0) {
      return OptionalLong.empty();
    }
    long pieces = 0;
    long left = bases;
    for (int row = histogram.rows() - 1; row > last; row--) {
      pieces += histogram.kmers(row);
      left -= bases(row);
    }
    long length = Math.max(1, histogram.multiplicity(last));
    return OptionalLong.of(pieces + (left + length - 1) / length);
  }

  /** The row at which the sum, from the longest down, first reaches these bases; or -1. */
  private int rowReaching(long bases) {
    long covered = 0;
    for (int row = histogram.rows() - 1; row >= 0; row--) {
      covered += bases(row);
      if (covered >= bases) {
        return row;
      }
    }
    return -1;
  }

  private long bases(int row) {
    return histogram.multiplicity(row) * histogram.kmers(row);
  }

  private static long share(int percent, long whole) {
    return (percent * whole + 99) / 100;
  }
}
