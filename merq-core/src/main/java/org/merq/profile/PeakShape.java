package org.merq.profile;

import org.merq.run.Labelled;

/**
 * The multiplicities of one peak. Both shapes have the variance {@code mean * (1 +
 * overdispersion)}; they differ in skew, which at low coverage is all that shows a 1n peak.
 */
public enum PeakShape implements Labelled {
  /** Coverage varies along the genome: GenomeScope's model. */
  NEGATIVE_BINOMIAL,
  /** Each fragment is read a Poisson number of times, as with PCR duplicates. */
  NEYMAN_A;

  /** Terms below this share of the largest are dropped. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final double RESCALE_ABOVE = 1e100;

  /** By recurrences, which are quicker than log-gamma and smooth enough to differentiate. */
  Distribution distribution(double mean, double overdispersion) {
    double deviation = Math.sqrt(mean * (1 + overdispersion));
    int last = (int) (mean + 6 * deviation + 12 * (1 + overdispersion));
    return this == NEGATIVE_BINOMIAL
        ? negativeBinomial(mean, overdispersion, (int) Math.max(0, mean - 7 * deviation), last)
        : neyman(mean, overdispersion, last);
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

  /** Panjer's recursion: a read has a Poisson number of duplicates, with mean overdispersion. */
  private static Distribution neyman(double mean, double overdispersion, int last) {
    double[] duplicates = new double[last];
    int most = 0;
    for (double p = Math.exp(-overdispersion);
        most < last && (p > NEGLIGIBLE || most < overdispersion);
        p *= overdispersion / most) {
      duplicates[most++] = p;
    }
    double[] terms = new double[last + 1];
    terms[0] = 1;
    for (int x = 1; x <= last; x++) {
      double sum = 0;
      for (int j = Math.min(most, x) - 1; j >= 0; j--) {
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
