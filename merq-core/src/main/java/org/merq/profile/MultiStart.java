package org.merq.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Multi-start optimisation: fits a spectrum from every plausible 1n peak. */
final class MultiStart {
  /** Fits whose coverages differ by less than this factor are the same reading. */
  private static final double SAME_READING = 1.25;

  /** A contaminant must cut a reading's misfit to this share. */
  private static final double WORTHWHILE = 0.75;

  private final WeightedSpectrum data;
  private final int ploidy;
  private final double hint;
  private final double tallest;

  private MultiStart(WeightedSpectrum data, double hint) {
    this.data = data;
    this.ploidy = data.topology.ploidy();
    this.hint = hint;
    // Multiplying by the multiplicity moves a peak up by about one.
    this.tallest = Math.max(1, data.peak.multiplicity() - 1);
  }

  /** The distinct readings, the most probable first. */
  static List<ScoredFit> of(WeightedSpectrum data, ProfileOptions options) {
    MultiStart readings = new MultiStart(data, options.coverageHint());
    List<ScoredFit> candidates = readings.ofAllPeaks();
    // Assemblies have already told which peaks are a contaminant's.
    if (options.assemblies() == null) {
      candidates.addAll(readings.withContaminant(candidates));
    }
    candidates.sort(Comparator.comparingDouble(ScoredFit::cost));
    return distinct(candidates);
  }

  /** Takes the tallest peak for each of 1n to pn. */
  private List<ScoredFit> ofAllPeaks() {
    List<Optional<Fit>> fits = new ArrayList<>();
    for (int copies = 1; copies <= ploidy; copies++) {
      fits.add(withTallestAs(copies, data));
    }
    fits.add(Fit.from(data, tallest / (ploidy == 1 ? 2 : ploidy - 0.3), 0.4));
    if (hint >= tallest / (3 * ploidy) && hint <= 2 * tallest) {
      fits.add(Fit.from(data, hint, 0.3));
    }
    return distinct(
        fits.stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Fit::misfit))
            .map(fit -> ScoredFit.weigh(data, fit, hint))
            .toList());
  }

  /** The same, for each reading that leaves a peak below its 1n peak. */
  private List<ScoredFit> withContaminant(List<ScoredFit> ofAllPeaks) {
    ForeignSearch search = new ForeignSearch(data.spectrum);
    List<ScoredFit> candidates = new ArrayList<>();
    for (int copies = 1; copies <= ploidy; copies++) {
      List<ForeignKmers> peaks = search.below(tallest / copies);
      double depth = peaks.stream().mapToDouble(ForeignKmers::depth).max().orElse(0);
      if (depth > 0) {
        double minMisfit = misfitAt(depth, ofAllPeaks).orElse(0);
        WeightedSpectrum rest = data.without(peaks);
        withTallestAs(copies, rest)
            .filter(fit -> depth < ForeignSearch.BELOW_FIRST_PEAK * fit.mixture().coverage())
            .filter(
                fit ->
                    fit.misfit()
                        < WORTHWHILE * misfitAt(fit.mixture().coverage(), ofAllPeaks).orElse(1))
            .ifPresent(
                fit -> candidates.add(ScoredFit.weighContaminated(rest, fit, minMisfit, hint)));
      }
    }
    return candidates;
  }

  private static OptionalDouble misfitAt(double coverage, List<ScoredFit> candidates) {
    return candidates.stream()
        .filter(
            other ->
                Math.abs(Math.log(other.mixture().coverage() / coverage)) < Math.log(SAME_READING))
        .mapToDouble(other -> other.fit().misfit())
        .min();
  }

  private Optional<Fit> withTallestAs(int copies, WeightedSpectrum rows) {
    return Fit.from(rows, tallest / copies, copies == ploidy ? 0.1 : 0.7);
  }

  /** The first of each reading. */
  private static List<ScoredFit> distinct(List<ScoredFit> candidates) {
    List<ScoredFit> kept = new ArrayList<>();
    for (ScoredFit candidate : candidates) {
      if (misfitAt(candidate.mixture().coverage(), kept).isEmpty()) {
        kept.add(candidate);
      }
    }
    return kept;
  }
}
