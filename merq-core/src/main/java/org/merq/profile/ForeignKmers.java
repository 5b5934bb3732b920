package org.merq.profile;

import java.util.List;
import java.util.Locale;
import org.merq.kmer.Histogram;
import org.merq.run.Labelled;

/**
 * A group of the reads' k-mers that seems to be no part of the nuclear genome.
 *
 * @param kmers by their count in the reads
 */
public record ForeignKmers(Kind kind, Histogram kmers) {
  /** What sets the k-mers apart. */
  public enum Kind implements Labelled {
    /** A peak at a depth of its own. */
    PEAK("%,d k-mers in a peak of their own at depth %,.0f"),
    /** A few k-mers of enormous count. */
    FREQUENT("very frequent k-mers, %,d in all and seen %,.0f times on average"),
    /** Those of an assembly's organelles and foreign sequences. */
    ASSEMBLED("%,d k-mers of assembled organelles or foreign sequences, at depth %,.0f");

    private final String format;

    Kind(String format) {
      this.format = format;
    }
  }

  public double depth() {
    return kmers.mean();
  }

  /** A phrase such as "16,000 k-mers in a peak of their own at depth 1,650". */
  public String describe() {
    return String.format(Locale.ROOT, kind.format, kmers.distinct(), depth());
  }

  static Histogram sum(List<ForeignKmers> groups) {
    return Histogram.sum(groups.stream().map(ForeignKmers::kmers));
  }
}
