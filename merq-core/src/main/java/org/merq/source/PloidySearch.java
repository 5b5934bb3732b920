package org.merq.source;

import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.ProfileOptions.PloidyNote;
import org.merq.profile.Profiler;
import org.merq.profile.SpectrumPloidy;
import org.merq.run.Job;
import org.merq.smudge.PloidyEstimate;

/**
 * Fits a genome whose ploidy was not given: as a diploid, unless the reads show more haplotypes.
 */
public final class PloidySearch {
  /** Coverages within this factor are the same reading of the peaks. */
  private static final double SAME_READING = 1.2;

  /** With fewer of the pairs, a peak is a cobiont's that lies at that multiple by chance. */
  private static final double MIN_PAIRS_SHARE = 0.1;

  private static final String PAIRS = "The pairs of k-mers that differ at one base";
  private static final String PEAKS = "The spectrum's peaks";

  private static final String UNSURE =
      " suggest a ploidy above 2, but do not settle it; give --ploidy.";

  private PloidySearch() {}

  /** From a database, whose k-mer pairs can be searched too. */
  public static GenomeProfile fit(KmerDatabase reads, ProfileOptions options, Job job) {
    GenomeProfile diploid = Profiler.fit(reads.histogram(), reads.spec().k(), options);
    if (isSettled(diploid)) {
      return diploid;
    }
    return PloidyEstimate.sampled(reads, diploid.homozygousDepth(), job)
        .map(pairs -> byPairs(diploid, pairs))
        .orElseGet(() -> byPeaks(diploid));
  }

  /** From the histogram alone. */
  public static GenomeProfile fit(Histogram reads, int k, ProfileOptions options) {
    GenomeProfile diploid = Profiler.fit(reads, k, options);
    return isSettled(diploid) ? diploid : byPeaks(diploid);
  }

  private static boolean isSettled(GenomeProfile diploid) {
    return diploid.reading().isEmpty() || SpectrumPloidy.isSound(diploid);
  }

  private static GenomeProfile byPeaks(GenomeProfile diploid) {
    return SpectrumPloidy.of(diploid)
        .map(
            peaks ->
                peaks.sure()
                    ? refit(diploid, peaks.ploidy(), peaks.coverage(), PEAKS)
                    : doubted(diploid, PEAKS + UNSURE))
        .orElse(diploid);
  }

  private static GenomeProfile byPairs(GenomeProfile diploid, PloidyEstimate pairs) {
    int ploidy = pairs.ploidy().orElse(2);
    if (pairs.status() != PloidyEstimate.Status.UNCERTAIN) {
      // A polyploid has pairs, unless its haplotypes are alike; and then the diploid's figures
      // hold.
      return ploidy == 2 ? diploid : refit(diploid, ploidy, pairs.coverage().orElseThrow(), PAIRS);
    }
    return SpectrumPloidy.of(diploid)
        .filter(
            peaks ->
                peaks.ploidy() == ploidy
                    || (peaks.sure() && pairs.lopsidedShare(peaks.ploidy()) > MIN_PAIRS_SHARE))
        .map(peaks -> refit(diploid, peaks.ploidy(), peaks.coverage(), PEAKS))
        .orElseGet(() -> ploidy == 2 ? diploid : doubted(diploid, PAIRS + UNSURE));
  }

  private static GenomeProfile refit(
      GenomeProfile diploid, int ploidy, double coverage, String evidence) {
    String found = evidence + " show a ploidy of " + ploidy;
    if (ploidy > ProfileOptions.MAX_PLOIDY) {
      return doubted(
          diploid, found + ", which is past the model's limit, so the fit is a diploid's.");
    }
    ProfileOptions options =
        diploid.options().withPloidy(ploidy).withPloidyNote(new PloidyNote(found + ".", false));
    GenomeProfile profile = Profiler.fit(diploid.spectrum(), diploid.k(), options);
    boolean agrees =
        profile.rival().isEmpty()
            && profile.reading().stream()
                .anyMatch(fit -> fit.kmerCoverage().isNear(coverage, SAME_READING));
    return agrees || options.coverageHint() > 0
        ? profile
        : Profiler.fit(diploid.spectrum(), diploid.k(), options.withCoverageHint(coverage));
  }

  private static GenomeProfile doubted(GenomeProfile diploid, String why) {
    ProfileOptions options = diploid.options().withPloidyNote(new PloidyNote(why, true));
    return Profiler.fit(diploid.spectrum(), diploid.k(), options);
  }
}
