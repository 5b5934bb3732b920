package org.merq.profile;

/**
 * A fit with its posterior score, by which it is weighed against the others.
 *
 * @param cost minus twice the logarithm of its probability, up to a constant
 */
record ScoredFit(WeightedSpectrum data, Fit fit, double cost) {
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

  /**
   * A contaminant with a peak below the genome's is about as usual as an inbred line. An empty 1n
   * peak costs such a reading nothing more: a selfing allopolyploid has none either.
   */
  private static final double CONTAMINANT_COST = 3;

  static ScoredFit weigh(WeightedSpectrum data, Fit fit, double coverageHint) {
    return new ScoredFit(
        data, fit, emptyPeakCost(fit.mixture()) + cost(fit, fit.misfit(), coverageHint));
  }

  /**
   * A reading whose data lack a peak that it takes for a contaminant's.
   *
   * @param minMisfit that of any reading which explains the peak; fewer peaks always fit better
   */
  static ScoredFit weighContaminated(
      WeightedSpectrum data, Fit fit, double minMisfit, double coverageHint) {
    // A peak is taken out only roughly, and what it leaves behind is not this reading's fault.
    double misfit = Math.max(data.misfitFrom(fit.mixture().coverage(), fit.mixture()), minMisfit);
    return new ScoredFit(data, fit, CONTAMINANT_COST + cost(fit, misfit, coverageHint));
  }

  private static double cost(Fit fit, double misfit, double coverageHint) {
    Mixture mixture = fit.mixture();
    double cost =
        INDEPENDENT_ROWS * Math.log(square(misfit) + square(MISFIT_FLOOR))
            + heterozygosityCost(mixture)
            + excess(mixture.get(Parameter.DUPLICATION) / USUAL_DUPLICATION);
    if (coverageHint > 0) {
      cost +=
          Math.min(
              MISSED_HINT_COST, square(Math.log(mixture.coverage() / coverageHint) / HINT_SPREAD));
    }
    return cost;
  }

  Mixture mixture() {
    return fit.mixture();
  }

  private static double heterozygosityCost(Mixture mixture) {
    return mixture.ploidy() == 1
        ? 0
        : excess(mixture.heterozygosity() / (USUAL_HETEROZYGOSITY * (mixture.ploidy() - 1)));
  }

  private static double emptyPeakCost(Mixture mixture) {
    double firstPeak =
        mixture.kmersWithCopies(1) / (mixture.ploidy() * mixture.get(Parameter.LOCI));
    return mixture.ploidy() == 1
        ? 0
        : Math.min(EMPTY_PEAK_COST, excess(USUAL_FIRST_PEAK / firstPeak) / 6);
  }

  private static double excess(double ratio) {
    return ratio > 1 ? square(Math.log(ratio) / SPREAD) : 0;
  }

  private static double square(double value) {
    return value * value;
  }
}
