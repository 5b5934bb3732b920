package org.merq.profile;

import org.hipparchus.special.Gamma;

/** The multiplicities of one peak, whose variance is {@code mean * (1 + overdispersion)}. */
record NegativeBinomial(double mean, double overdispersion) {
  private static final double NEGLIGIBLE = 1e-9;

  double probability(long multiplicity) {
    double size = mean / overdispersion;
    return Math.exp(
        Gamma.logGamma(multiplicity + size)
            - Gamma.logGamma(size)
            - Gamma.logGamma(multiplicity + 1.0)
            - (size + multiplicity) * Math.log1p(overdispersion)
            + multiplicity * Math.log(overdispersion));
  }

  /**
   * The probability of each bin. It walks out from the mean by the ratio of neighbouring terms and
   * scales by their sum, which is quicker than log-gamma and smooth enough to differentiate.
   */
  double[] binned(Bins bins) {
    double[] masses = new double[bins.count()];
    double size = mean / overdispersion;
    double odds = overdispersion / (1 + overdispersion);
    int centre = (int) mean;
    double sum = 0;
    double term = 1;
    for (int x = centre; term > NEGLIGIBLE; x++) {
      bins.add(masses, x, term);
      sum += term;
      term *= odds * (x + size) / (x + 1);
    }
    term = 1;
    for (int x = centre - 1; x >= 0 && term > NEGLIGIBLE; x--) {
      term *= (x + 1) / (odds * (x + size));
      bins.add(masses, x, term);
      sum += term;
    }
    for (int bin = 0; bin < masses.length; bin++) {
      masses[bin] /= sum;
    }
    return masses;
  }
}
