package org.merq.calc;

import java.util.function.Supplier;
import org.merq.kmer.Histogram;

/** The number that a {@link CountOperator} works with. */
public sealed interface Amount {
  /** The number, given a way to get the histogram of the operator's input. */
  long resolve(Supplier<Histogram> input);

  /** A number as written. */
  record Fixed(long value) implements Amount {
    @Override
    public long resolve(Supplier<Histogram> input) {
      return value;
    }
  }

  /** The lowest count that this fraction of the distinct k-mers, rounded down, do not exceed. */
  record Distinct(double fraction) implements Amount {
    @Override
    public long resolve(Supplier<Histogram> input) {
      Histogram counts = input.get();
      return counts.multiplicityAtRank((long) (fraction * (double) counts.distinct()));
    }
  }

  /** This fraction of all k-mers, counted with multiplicity, rounded down. */
  record WordFrequency(double fraction) implements Amount {
    @Override
    public long resolve(Supplier<Histogram> input) {
      return (long) (fraction * (double) input.get().total());
    }
  }
}
