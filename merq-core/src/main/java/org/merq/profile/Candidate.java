package org.merq.profile;

/**
 * A fit, weighed against the others.
 *
 * @param cost minus twice the logarithm of its probability, up to a constant
 */
record Candidate(Fit fit, double cost) {
  /** Misfit runs in long waves, so a spectrum is worth only so many independent rows. */
  private static final double INDEPENDENT_ROWS = 8;

  /** Real peaks are not quite negative binomials; a closer fit than this proves little. */
  private static final double MISFIT_FLOOR = 0.015;

  private static final double USUAL_HETEROZYGOSITY = 0.015;
  private static final double USUAL_DUPLICATION = 0.08;

  /** The standard deviation of the logarithm of a rate, above its usual value. */
  private static final double SPREAD = 0.7;

  /** The usual share of one haplotype's k-mers that no other holds. */
  private static final double USUAL_FIRST_PEAK = 0.2;

  /** The cost of an empty 1n peak is limited, since inbred lines and haploids are common. */
  private static final double EMPTY_PEAK_COST = 3;

  private static final double HINT_SPREAD = 0.1;

  /** Limited, so that a hint far from every reading favours none. */
  private static final double MISSED_HINT_COST = 30;

  static Candidate weigh(Fit fit, double coverageHint) {
    Mixture mixture = fit.mixture();
    double cost =
        INDEPENDENT_ROWS * Math.log(square(fit.misfit()) + square(MISFIT_FLOOR))
            + heterozygosityCost(mixture)
            + excess(mixture.get(Parameter.DUPLICATION) / USUAL_DUPLICATION);
    if (coverageHint > 0) {
      cost +=
          Math.min(
              MISSED_HINT_COST, square(Math.log(mixture.coverage() / coverageHint) / HINT_SPREAD));
    }
    return new Candidate(fit, cost);
  }

  Mixture mixture() {
    return fit.mixture();
  }

  private static double heterozygosityCost(Mixture mixture) {
    if (mixture.ploidy() == 1) {
      return 0;
    }
    double firstPeak =
        mixture.kmersWithCopies(1) / (mixture.ploidy() * mixture.get(Parameter.LOCI));
    return excess(mixture.heterozygosity() / (USUAL_HETEROZYGOSITY * (mixture.ploidy() - 1)))
        + Math.min(EMPTY_PEAK_COST, excess(USUAL_FIRST_PEAK / firstPeak) / 6);
  }

  private static double excess(double ratio) {
    return ratio > 1 ? square(Math.log(ratio) / SPREAD) : 0;
  }

  private static double square(double value) {
    return value * value;
  }
}
