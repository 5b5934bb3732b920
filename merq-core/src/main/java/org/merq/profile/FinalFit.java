package org.merq.profile;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A reading's final fit.
 *
 * @param otherShapes the fits with other shapes of peak that the spectrum does not rule out
 */
record FinalFit(WeightedSpectrum data, Fit fit, List<Mixture> otherShapes) {
  /** The misfit that the rough curves of errors and repeats leave, even in an ideal spectrum. */
  private static final double IDEAL_MISFIT = 0.004;

  /** Neighbouring k-mers share their reads, so rows scatter more than independent counts. */
  private static final double NOISE_INFLATION = 3;

  /** A shape that misfits this many times worse than the other is ruled out. */
  private static final double RULED_OUT = 2;

  /** With a homozygous peak beyond this the two shapes hardly differ, and Neyman's is slow. */
  private static final double SKEW_MATTERS_BELOW = 200;

  /** Hermite's shape ends at an overdispersion of 1, which Neyman's fit may overstate a little. */
  private static final double HERMITE_TRIED_BELOW = 1.1;

  /** See {@link DepthLevel#bellShaped}: they spread the depth by 9% and by 16%. */
  private static final List<Double> BIAS_STRENGTHS = List.of(0.15, 0.3);

  /** Deeper peaks are slow to mix, and lie well apart. */
  private static final double BIAS_TRIED_BELOW = 500;

  /** A valley this far below the 1n peak parts it from the errors. */
  private static final double DEEP_VALLEY = 0.25;

  /**
   * Settles the peaks' shape. Duplicate reads are taken as the cause of their width only if that
   * explains the spectrum down to its sampling noise. Otherwise neither shape is exact, and the fit
   * is GenomeScope's, so that the estimates compare with published ones.
   */
  static FinalFit refine(ScoredFit candidate) {
    FinalFit shaped = shaped(candidate.data(), candidate.fit());
    Fit last = shaped.fit.finished(shaped.data, Fit.MAX_ITERATIONS);
    return new FinalFit(shaped.data, last, shaped.otherShapes);
  }

  /**
   * The fit under the strongest bias of depth that explains the spectrum better than even depth
   * does. Poorly covered regions lengthen the homozygous peak's left flank, as a 1n peak would.
   */
  Optional<FinalFit> ifBiased() {
    Optional<FinalFit> biased = Optional.empty();
    if (data.levels.size() > 1 || data.peak.multiplicity() > BIAS_TRIED_BELOW) {
      return biased;
    }
    double least = fit.misfit();
    for (double strength : BIAS_STRENGTHS) {
      WeightedSpectrum uneven = data.withLevels(DepthLevel.bellShaped(strength));
      Fit other = fit.again(uneven, PeakShape.NEGATIVE_BINOMIAL);
      if (other.misfit() >= least) {
        break;
      }
      least = other.misfit();
      biased = Optional.of(new FinalFit(uneven, other, List.of()));
    }
    return biased;
  }

  private static FinalFit shaped(WeightedSpectrum data, Fit fit) {
    Mixture mixture = fit.mixture();
    if (mixture.homozygousDepth() > SKEW_MATTERS_BELOW) {
      return new FinalFit(data, fit, List.of());
    }
    List<Fit> fits = Lists.newArrayList(fit.again(data, PeakShape.NEYMAN_A));
    if (mixture.isWidened() && fits.get(0).mixture().overdispersion() < HERMITE_TRIED_BELOW) {
      fits.add(fits.get(0).again(data, PeakShape.HERMITE));
    }
    Fit duplicates = Collections.min(fits, Comparator.comparingDouble(Fit::misfit));
    fits.add(fit);
    double noise =
        Math.hypot(
            IDEAL_MISFIT,
            mixture.isWidened() ? data.samplingMisfit() : NOISE_INFLATION * data.poissonMisfit());

    if (duplicates.misfit() < Math.min(noise, fit.misfit())) {
      return new FinalFit(data, duplicates, rivals(fits, duplicates));
    }

    double valley =
        mixture.errorKmers((double) mixture.crossover())
            + mixture.genomicKmers(mixture.crossover());
    if (valley > DEEP_VALLEY * mixture.genomicKmers(Math.round(mixture.coverage()))) {
      // The errors run into the 1n peak, and its left flank is needed to part them.
      return new FinalFit(data, fit, rivals(fits, fit));
    }
    WeightedSpectrum trimmed = data.withoutLeftFlank(mixture.coverage());
    return new FinalFit(
        trimmed, fit.again(trimmed, PeakShape.NEGATIVE_BINOMIAL), rivals(fits, fit));
  }

  private static List<Mixture> rivals(List<Fit> fits, Fit chosen) {
    return fits.stream()
        .filter(other -> !other.equals(chosen) && other.misfit() < RULED_OUT * chosen.misfit())
        .map(Fit::mixture)
        .toList();
  }
}
