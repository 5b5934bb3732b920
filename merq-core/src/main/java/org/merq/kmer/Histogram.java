package org.merq.kmer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;

/**
 * How many distinct k-mers have each multiplicity. Only non-empty rows are kept, in rising order.
 */
public final class Histogram {
  /** Of all k-mers. Even the noisiest usable reads have more than this in their peak. */
  private static final double MIN_SHARE_OF_PEAK = 0.1;

  /** The share of all k-mers, with multiplicity, that the peaks of a genome hold at least. */
  private static final double MIN_GENOMIC_SHARE = 0.25;

  private final long[] multiplicities;
  private final long[] kmers;

  private Histogram(long[] multiplicities, long[] kmers) {
    this.multiplicities = multiplicities;
    this.kmers = kmers;
  }

  public static Histogram sum(Stream<Histogram> parts) {
    Builder sum = new Builder();
    parts.forEach(sum::addAll);
    return sum.build();
  }

  public int rows() {
    return kmers.length;
  }

  public long multiplicity(int row) {
    return multiplicities[row];
  }

  public long kmers(int row) {
    return kmers[row];
  }

  /** The number of distinct k-mers with exactly this multiplicity. */
  public long kmersAt(long multiplicity) {
    int row = Arrays.binarySearch(multiplicities, multiplicity);
    return row < 0 ? 0 : kmers[row];
  }

  /** The largest multiplicity, or 0 if there are no k-mers. */
  public long maxMultiplicity() {
    return rows() == 0 ? 0 : multiplicities[rows() - 1];
  }

  public long distinct() {
    return distinctAbove(-1);
  }

  /** The number of distinct k-mers whose multiplicity is greater than {@code cutoff}. */
  public long distinctAbove(long cutoff) {
    long sum = 0;
    for (int row = rows() - 1; row >= 0 && multiplicities[row] > cutoff; row--) {
      sum += kmers[row];
    }
    return sum;
  }

  /** The number of k-mers, counted with multiplicity. */
  public long total() {
    long sum = 0;
    for (int row = 0; row < rows(); row++) {
      sum = Math.addExact(sum, Math.multiplyExact(multiplicities[row], kmers[row]));
    }
    return sum;
  }

  /**
   * The multiplicity up to which k-mers are taken for read errors: one less than that of the first
   * row that is higher than the row before it. Empty if the histogram never rises.
   */
  public OptionalLong reliableCutoff() {
    for (int row = 1; row < rows(); row++) {
      if (kmers[row] > kmers[row - 1]) {
        return OptionalLong.of(multiplicities[row] - 1);
      }
    }
    return OptionalLong.empty();
  }

  /**
   * The multiplicity just above the {@link #reliableCutoff}; 1 if too little lies there to be a
   * genome's peak, as with an assembly or shallow reads, whose first rise is noise in the tail.
   */
  public long leastReliable() {
    long cutoff = reliableCutoff().orElse(0);
    double above = (double) between(cutoff + 1, Long.MAX_VALUE).total();
    return above >= MIN_GENOMIC_SHARE * (double) total() ? cutoff + 1 : 1;
  }

  /** The mean multiplicity; NaN if there are no k-mers. */
  public double mean() {
    return (double) total() / (double) distinct();
  }

  /**
   * The multiplicity of the k-mer of this rank, from 1 for the rarest; the largest past the end.
   */
  public long multiplicityAtRank(long rank) {
    long left = rank;
    for (int row = 0; row < rows(); row++) {
      left -= kmers[row];
      if (left <= 0) {
        return multiplicities[row];
      }
    }
    return maxMultiplicity();
  }

  /** With each row's k-mers replaced by a function of its multiplicity and its k-mers. */
  public Histogram map(LongBinaryOperator newKmers) {
    Builder mapped = new Builder();
    for (int row = 0; row < rows(); row++) {
      mapped.add(multiplicities[row], newKmers.applyAsLong(multiplicities[row], kmers[row]));
    }
    return mapped.build();
  }

  /** The rows from one multiplicity to another, both included. */
  public Histogram between(long min, long max) {
    return map((x, all) -> x >= min && x <= max ? all : 0);
  }

  /** The k-mers that are in none of some disjoint parts of this histogram. */
  public Histogram minus(List<Histogram> parts) {
    return map((x, all) -> all - parts.stream().mapToLong(part -> part.kmersAt(x)).sum());
  }

  /** Writes a line of multiplicity, tab and k-mers for each row, and flushes. */
  public void writeTo(TextOutput out) {
    for (int row = 0; row < rows(); row++) {
      out.number(multiplicity(row)).tab().number(kmers(row)).newline();
    }
    out.flush();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Histogram that
        && Arrays.equals(multiplicities, that.multiplicities)
        && Arrays.equals(kmers, that.kmers);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(multiplicities) + Arrays.hashCode(kmers);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int row = 0; row < rows(); row++) {
      text.add(multiplicities[row] + ":" + kmers[row]);
    }
    return text.toString();
  }

  /** Tallies multiplicities on one thread; add the threads' builders together at the end. */
  public static final class Builder {
    private static final int DENSE_LIMIT = 1 << 14;

    private long[] dense = new long[256];
    private final SortedMap<Long, Long> sparse = new TreeMap<>();

    public Builder add(long multiplicity) {
      return add(multiplicity, 1);
    }

    public Builder add(long multiplicity, long kmers) {
      if (multiplicity < dense.length) {
        dense[(int) multiplicity] += kmers;
      } else {
        addRare(multiplicity, kmers);
      }
      return this;
    }

    /** Adds a k-mer for each of the first {@code size} multiplicities. */
    public Builder addEach(long[] multiplicities, int size) {
      for (int i = 0; i < size; i++) {
        add(multiplicities[i]);
      }
      return this;
    }

    public Builder addAll(Histogram other) {
      for (int row = 0; row < other.rows(); row++) {
        add(other.multiplicity(row), other.kmers(row));
      }
      return this;
    }

    private void addRare(long multiplicity, long kmers) {
      if (multiplicity < DENSE_LIMIT) {
        dense = Arrays.copyOf(dense, 2 * Integer.highestOneBit((int) multiplicity));
        dense[(int) multiplicity] += kmers;
      } else {
        sparse.merge(multiplicity, kmers, Long::sum);
      }
    }

    public Histogram build() {
      long[] multiplicities = new long[dense.length + sparse.size()];
      long[] kmers = new long[multiplicities.length];
      int rows = 0;
      for (int multiplicity = 0; multiplicity < dense.length; multiplicity++) {
        multiplicities[rows] = multiplicity;
        kmers[rows] = dense[multiplicity];
        rows += kmers[rows] == 0 ? 0 : 1;
      }
      for (Map.Entry<Long, Long> entry : sparse.entrySet()) {
        multiplicities[rows] = entry.getKey();
        kmers[rows] = entry.getValue();
        rows += kmers[rows] == 0 ? 0 : 1;
      }
      return new Histogram(Arrays.copyOf(multiplicities, rows), Arrays.copyOf(kmers, rows));
    }
  }

  /** An assembly's histogram also rises here and there, but such a bump holds few k-mers. */
  public boolean hasCoveragePeak() {
    long valley = reliableCutoff().orElse(Long.MAX_VALUE);
    long peak = 0;
    for (int row = 0; row < rows(); row++) {
      if (multiplicity(row) > valley && kmers(row) > kmersAt(peak)) {
        peak = multiplicity(row);
      }
    }
    long nearPeak = distinctAbove(valley) - distinctAbove(2 * peak);
    return peak > 0
        && nearPeak >= distinctAbove(2) / 2
        && (double) nearPeak * peak >= MIN_SHARE_OF_PEAK * total();
  }
}
