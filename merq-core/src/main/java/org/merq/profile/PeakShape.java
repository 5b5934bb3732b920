package org.merq.profile;

import java.util.Arrays;
import org.merq.run.Labelled;

/**
 * The multiplicities of one peak. All shapes have the variance {@code mean * (1 + overdispersion)};
 * they differ in skew, which at low coverage is all that shows a 1n peak.
 */
public enum PeakShape implements Labelled {
  /** Coverage varies along the genome: GenomeScope's model. */
  NEGATIVE_BINOMIAL,
  /** Each fragment is read a Poisson number of times, as with PCR duplicates. */
  NEYMAN_A,
  /**
   * Each fragment is read once or twice, as where mates overlap. The overdispersion is at most 1.
   */
  HERMITE;

  /** Terms below this share of the largest are dropped. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final double RESCALE_ABOVE = 1e100;

  /** By recurrences, which are quicker than log-gamma and smooth enough to differentiate. */
  Distribution distribution(double mean, double overdispersion) {
    double deviation = Math.sqrt(mean * (1 + overdispersion));
    int last = (int) (mean + 6 * deviation + 12 * (1 + overdispersion));
    return this == NEGATIVE_BINOMIAL
        ? negativeBinomial(mean, overdispersion, (int) Math.max(0, mean - 7 * deviation), last)
        : compoundPoisson(
            mean,
            this == HERMITE
                ? new double[] {Math.max(0, 1 - overdispersion), Math.min(1, overdispersion)}
                : poisson(overdispersion, last),
            last);
  }

  private static Distribution negativeBinomial(
      double mean, double overdispersion, int first, int last) {
    double size = mean / overdispersion;
    double odds = overdispersion / (1 + overdispersion);
    double[] terms = new double[last - first + 1];
    int centre = (int) mean;
    terms[centre - first] = 1;
    for (int x = centre; x < last; x++) {
      terms[x + 1 - first] = terms[x - first] * odds * (x + size) / (x + 1);
    }
    for (int x = centre - 1; x >= first; x--) {
      terms[x - first] = terms[x + 1 - first] * (x + 1) / (odds * (x + size));
    }
    return Distribution.of(first, terms);
  }

  /** The terms that matter, of at most so many. */
  private static double[] poisson(double mean, int limit) {
    double[] terms = new double[limit];
    int most = 0;
    for (double p = Math.exp(-mean);
        most < limit && (p > NEGLIGIBLE || most < mean);
        p *= mean / most) {
      terms[most++] = p;
    }
    return Arrays.copyOf(terms, most);
  }

  /** Panjer's recursion, from the probabilities that a read has 0, 1, 2 or more duplicates. */
  private static Distribution compoundPoisson(double mean, double[] duplicates, int last) {
    double[] terms = new double[last + 1];
    terms[0] = 1;
    for (int x = 1; x <= last; x++) {
      double sum = 0;
      for (int j = Math.min(duplicates.length, x) - 1; j >= 0; j--) {
        sum += duplicates[j] * terms[x - 1 - j];
      }
      terms[x] = sum * mean / x;
      if (terms[x] > RESCALE_ABOVE) {
        for (int i = 0; i <= x; i++) {
          terms[i] /= RESCALE_ABOVE;
        }
      }
    }
    return Distribution.of(0, terms);
  }
}
