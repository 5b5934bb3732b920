package org.merq.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.Histogram;

/** Fits the GenomeScope mixture from every plausible 1n peak, and weighs the readings. */
public final class Profiler {
  /**
   * A peak with a smaller share of the k-mers up to its end is an organelle, a spike-in or noise.
   */
  private static final double MIN_PEAK_SHARE = 0.12;

  private static final double MIN_SHARE_WITH_REPEATS = 0.01;

  /** An expected length within this factor of a reading's supports it. */
  private static final double NEAR_LENGTH = 1.3;

  /** A rival within this cost is at least a seventh as probable. */
  private static final double CLOSE_COST = 4;

  private static final int MIN_ROWS = 8;

  private Profiler() {}

  /** Profiles a genome. A spectrum that cannot be read gives the status {@code FAILED}. */
  public static GenomeProfile fit(Histogram histogram, int k, ProfileOptions options) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be positive");
    }
    ObservedSpectrum all = ObservedSpectrum.of(histogram, options.maxMultiplicity());
    Optional<ErrorPeak> errors = ErrorPeak.of(all.histogram(), k, options);
    if (errors.isPresent() && errors.get().genomeDepth() > ObservedSpectrum.MAX_PEAK_DEPTH) {
      return GenomeProfile.failed(FitChecks.TOO_DEEP, histogram, k, options);
    }
    ObservedSpectrum spectrum = all.without(errors);
    if (options.assemblies() != null) {
      AssemblyEvidence assemblies = options.assemblies().smoothed(spectrum.repeats());
      List<ForeignKmers> lacked =
          new ForeignSearch(spectrum).lackedBy(assemblies, options.ploidy());
      ObservedSpectrum rest = spectrum.without(lacked);
      Histogram stray = new ForeignSearch(rest).strayIn(assemblies, options.ploidy());
      return fit(rest.withoutStray(stray), histogram, k, options.withAssemblies(assemblies));
    }
    GenomeProfile ofAll = fit(spectrum, histogram, k, options);
    if (ofAll.reading().isEmpty()) {
      return ofAll;
    }
    List<ForeignKmers> deep = new ForeignSearch(spectrum).above(ofAll.homozygousDepth());
    return deep.isEmpty() ? ofAll : fit(spectrum.without(deep), histogram, k, options);
  }

  private static GenomeProfile fit(
      ObservedSpectrum spectrum, Histogram histogram, int k, ProfileOptions options) {
    Optional<ObservedSpectrum.Peak> peak =
        spectrum.tallestPeak().filter(p -> isGenome(p, spectrum));
    if (peak.isEmpty()) {
      return GenomeProfile.failed(FitChecks.NO_PEAK, histogram, k, options);
    }
    Topology topology = new Topology(options.ploidy(), options.topology());
    WeightedSpectrum data =
        new WeightedSpectrum(spectrum, peak.get(), topology, k, options.depthLevels(), 0);
    List<ScoredFit> candidates =
        data.bins.count() < MIN_ROWS ? List.of() : MultiStart.of(data, options);
    return candidates.isEmpty()
        ? GenomeProfile.failed(FitChecks.NO_FIT, histogram, k, options)
        : choose(candidates, histogram, options);
  }

  private static boolean isGenome(ObservedSpectrum.Peak peak, ObservedSpectrum spectrum) {
    double upToEnd = spectrum.occurrencesUpTo(2 * peak.multiplicity());
    double under = upToEnd - spectrum.occurrencesUpTo(peak.trough());
    return under >= MIN_PEAK_SHARE * upToEnd
        && under >= MIN_SHARE_WITH_REPEATS * spectrum.occurrencesUpTo(Double.POSITIVE_INFINITY);
  }

  private static GenomeProfile choose(
      List<ScoredFit> candidates, Histogram histogram, ProfileOptions options) {
    List<Finalist> close = new ArrayList<>();
    for (ScoredFit candidate : candidates.subList(0, Math.min(2, candidates.size()))) {
      if (close.isEmpty() || candidate.cost() < candidates.get(0).cost() + CLOSE_COST) {
        Estimator estimator = new Estimator(FinalFit.refine(candidate));
        close.add(new Finalist(candidate, estimator, estimator.reading()));
      }
    }

    Optional<String> decision = close.size() > 1 ? decide(close, options) : Optional.empty();
    Finalist best = close.get(0);
    Optional<GenomeModel> rival = close.stream().skip(1).map(Finalist::reading).findAny();
    WeightedSpectrum data = best.candidate.data();
    FitChecks checks = new FitChecks(best.reading);
    rival.ifPresent(
        other ->
            checks.weighRival(
                other, decision, candidates.get(1).cost() - candidates.get(0).cost()));
    checks.check(data, best.candidate.fit().misfit(), best.estimator.errorShare(), options);
    if (options.assemblies() == null) {
      data.spectrum.foreign().forEach(checks::weighContaminant);
    }
    return new GenomeProfile(
        checks.status(),
        checks.reason(),
        data.k,
        options,
        histogram,
        Optional.of(best.reading),
        rival,
        data.spectrum.foreign(),
        checks.caveats(),
        Double.NaN);
  }

  private record Finalist(ScoredFit candidate, Estimator estimator, GenomeModel reading) {
    boolean isNear(long length) {
      double foreign = candidate.data().spectrum.foreignOccurrences();
      double nuclear =
          reading.haploidLength().value() - foreign / reading.mixture().homozygousDepth();
      return Math.abs(Math.log(nuclear / (double) length)) < Math.log(NEAR_LENGTH);
    }
  }

  /** Puts first the one of two readings that other evidence supports, and names that evidence. */
  private static Optional<String> decide(List<Finalist> pair, ProfileOptions options) {
    AssemblyEvidence assemblies = options.assemblies();
    Optional<ScoredFit> chosen =
        assemblies == null
            ? Optional.empty()
            : assemblies.choose(pair.get(0).candidate, pair.get(1).candidate);
    String evidence = "The assembly's single-copy k-mers support the first.";
    List<Finalist> near =
        pair.stream().filter(one -> one.isNear(options.expectedLength())).toList();
    if (chosen.isEmpty() && near.size() == 1) {
      chosen = Optional.of(near.get(0).candidate);
      evidence = "The given genome size supports the first.";
    }
    if (chosen.equals(Optional.of(pair.get(1).candidate))) {
      Collections.reverse(pair);
    }
    return chosen.isPresent() ? Optional.of(evidence) : Optional.empty();
  }
}
