package org.merq.profile;

import java.util.Comparator;
import org.merq.kmer.Histogram;

/** The depth of k-mers that are known to be a genome's, which needs no fit and no valley. */
public final class TypicalDepth {
  /** Heights are summed over multiplicities within this share of the one asked for. */
  private static final double SMOOTHING = 0.08;

  /** From this median on, the k-mers with under a fifth of it are errors that match by chance. */
  private static final int DEEP = 20;

  private TypicalDepth() {}

  /**
   * The mean count, without the k-mers seen never, which may be errors, and those of repeats. NaN
   * if no k-mer was seen.
   */
  public static double mean(Histogram held) {
    long median = median(held);
    long least = median < DEEP ? 1 : median / 5;
    double kmers = 0;
    double repeatSightings = 0;
    for (int row = 0; row < held.rows() && held.multiplicity(row) <= 2 * median + 4; row++) {
      long multiplicity = held.multiplicity(row);
      if (multiplicity >= least) {
        kmers += (double) held.kmers(row);
        repeatSightings += multiplicity > 1 ? (double) (multiplicity * held.kmers(row)) : 0;
      }
    }
    // For a Poisson count X, E[X; X > 1] = mean × P(X > 0).
    return repeatSightings / kmers;
  }

  /** Of the k-mers that were seen; 1 if none was. */
  public static long median(Histogram held) {
    return Math.max(1, held.multiplicityAtRank(held.distinct() - held.distinctAbove(0) / 2));
  }

  /** The top of the peak with the most distinct k-mers; a deeper one with fewer may be taller. */
  static double commonest(Histogram all) {
    Histogram held =
        ProminentPeak.in(all).stream()
            .map(ProminentPeak::kmers)
            .max(Comparator.comparingLong(Histogram::distinct))
            .filter(largest -> 4 * largest.distinct() > all.distinct())
            .orElse(all);
    double best = 1;
    double most = 0;
    for (double x = 1; x <= (double) held.maxMultiplicity(); x = Math.max(x + 1, 1.02 * x)) {
      double height = heightAt(held, x);
      if (height > most) {
        most = height;
        best = x;
      }
    }
    return best;
  }

  /** The distinct k-mers per unit of the logarithm of the multiplicity. */
  static double heightAt(Histogram held, double multiplicity) {
    long from = Math.max(1, Math.round(multiplicity * (1 - SMOOTHING)));
    long to = Math.max(from, Math.round(multiplicity * (1 + SMOOTHING)));
    return multiplicity
        * (double) (held.distinctAbove(from - 1) - held.distinctAbove(to))
        / (double) (to - from + 1);
  }
}
