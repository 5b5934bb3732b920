package org.merq.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile.Status;

/** Fits the GenomeScope mixture from every plausible 1n peak, and weighs the readings. */
public final class Profiler {
  /**
   * A peak with a smaller share of the k-mers up to its end is an organelle, a spike-in or noise.
   */
  private static final double LEAST_PEAK_SHARE = 0.12;

  private static final double LEAST_SHARE_WITH_REPEATS = 0.01;

  /** Fits whose coverages differ by less than this factor are the same reading. */
  private static final double SAME_READING = 1.25;

  /** A rival within this cost is at least a seventh as probable. */
  private static final double CLOSE_COST = 4;

  private static final int LEAST_ROWS = 8;

  private Profiler() {}

  /** Profiles a genome. A spectrum that cannot be read gives the status {@code FAILED}. */
  public static GenomeProfile fit(Histogram histogram, int k, ProfileOptions options) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be positive");
    }
    ObservedSpectrum spectrum = new ObservedSpectrum(histogram, options.maxMultiplicity());
    Optional<ObservedSpectrum.Peak> peak =
        spectrum.tallestPeak().filter(p -> isGenome(p, spectrum));
    if (peak.isEmpty()) {
      return failed(FitChecks.NO_PEAK, histogram, k, options);
    }
    Target target =
        new Target(spectrum, peak.get(), new Topology(options.ploidy(), options.topology()), k);
    List<Candidate> candidates =
        target.bins().count() < LEAST_ROWS ? List.of() : candidates(target, options.coverageHint());
    return candidates.isEmpty()
        ? failed(FitChecks.NO_FIT, histogram, k, options)
        : choose(target, candidates, options);
  }

  private static boolean isGenome(ObservedSpectrum.Peak peak, ObservedSpectrum spectrum) {
    double upToEnd = spectrum.occurrencesUpTo(2 * peak.multiplicity());
    double under = upToEnd - spectrum.occurrencesUpTo(peak.trough());
    return under >= LEAST_PEAK_SHARE * upToEnd
        && under >= LEAST_SHARE_WITH_REPEATS * spectrum.occurrences();
  }

  /** The fits that take the tallest peak for each of 1n to pn, the most probable first. */
  private static List<Candidate> candidates(Target target, double hint) {
    int ploidy = target.topology().ploidy();
    // Multiplying by the multiplicity moves a peak up by about one.
    double tallest = Math.max(1, target.peak().multiplicity() - 1);
    List<Optional<Fit>> fits = new ArrayList<>();
    for (int copies = 1; copies <= ploidy; copies++) {
      fits.add(Fit.from(target, tallest / copies, copies == ploidy ? 0.1 : 0.7));
    }
    fits.add(Fit.from(target, tallest / (ploidy == 1 ? 2 : ploidy - 0.3), 0.4));
    if (hint >= tallest / (3 * ploidy) && hint <= 2 * tallest) {
      fits.add(Fit.from(target, hint, 0.3));
    }
    List<Fit> closestFirst = new ArrayList<>();
    fits.forEach(fit -> fit.ifPresent(closestFirst::add));
    closestFirst.sort(Comparator.comparingDouble(Fit::misfit));
    List<Candidate> candidates = new ArrayList<>();
    for (Fit fit : closestFirst) {
      if (candidates.stream().noneMatch(other -> isSameReading(fit.mixture(), other.mixture()))) {
        candidates.add(Candidate.weigh(fit, hint));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::cost));
    return candidates;
  }

  private static boolean isSameReading(Mixture first, Mixture second) {
    return Math.abs(Math.log(first.coverage() / second.coverage())) < Math.log(SAME_READING);
  }

  private static GenomeProfile choose(
      Target target, List<Candidate> candidates, ProfileOptions options) {
    Candidate best = candidates.get(0);
    Candidate rival =
        candidates.size() > 1 && candidates.get(1).cost() < best.cost() + CLOSE_COST
            ? candidates.get(1)
            : null;
    Histogram singleCopy = options.assemblySingleCopy();
    Optional<Candidate> chosen =
        rival == null || singleCopy == null
            ? Optional.empty()
            : AssemblyEvidence.choose(target, singleCopy, best, rival);
    if (chosen.isPresent() && chosen.get().equals(rival)) {
      rival = best;
      best = chosen.get();
    }
    Estimator estimator = new Estimator(Solution.refine(target, best.fit()));
    GenomeModel reading = estimator.reading();
    Optional<GenomeModel> other =
        Optional.ofNullable(rival)
            .map(close -> new Estimator(Solution.refine(target, close.fit())).reading());
    FitChecks verdict = new FitChecks(reading);
    other.ifPresent(close -> verdict.weighRival(close, chosen.isPresent()));
    verdict.check(best.fit().misfit(), estimator.errorShare(reading.mixture()), options);
    return new GenomeProfile(
        verdict.status(),
        verdict.reason(),
        target.k(),
        options,
        target.spectrum().histogram(),
        Optional.of(reading),
        other);
  }

  private static GenomeProfile failed(
      String reason, Histogram histogram, int k, ProfileOptions options) {
    return new GenomeProfile(
        Status.FAILED, reason, k, options, histogram, Optional.empty(), Optional.empty());
  }
}
