package org.merq.source;

import java.util.Optional;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.kmer.BestK;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.HistogramFile;
import org.merq.profile.LostRows;
import org.merq.profile.NuclearLength;
import org.merq.profile.NuclearRepeats;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.profile.WholeGenomeCheck;
import org.merq.run.Claim;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** The profile of reads without an assembly, held to what their counts can vouch for. */
public final class ReadsProfile {
  /** Noisy reads also hold most k-mers once, but have a peak at least this deep. */
  private static final double MIN_DEPTH = 5;

  /**
   * Published histograms of gigabase genomes are often of 17-mers, whose peaks still give the
   * length.
   */
  private static final double MAX_COLLISIONS_IN_HISTOGRAM = 0.25;

  private ReadsProfile() {}

  /** From a database; {@code findPloidy} overrides that of the options. */
  public static GenomeProfile of(
      KmerDatabase reads, ProfileOptions options, boolean findPloidy, Job job) {
    GenomeProfile fit =
        findPloidy
            ? PloidySearch.fit(reads, options, job)
            : Profiler.fit(reads.histogram(), reads.spec().k(), options);

    Content content = reads.provenance().content();
    if (content == Content.MARKERS) {
      return fit.failed(
          "The database holds a parent's markers, which are no genome. Give the reads.");
    }
    // Two haplotypes make a peak of sorts, so their database does not say that it is an assembly's.
    if (Content.isShallow(fit.spectrum()) && !(fit.homozygousDepth() >= MIN_DEPTH)) {
      return fit.failed(
          "The spectrum has no peak: nearly every k-mer occurs just once or twice, as in an assembly or in reads of under 1× depth. Give reads, of a depth of 15 or more.");
    }

    boolean sound = fit.status() == GenomeProfile.Status.OK;
    Optional<Warning> unsuited =
        smallK(fit, BestK.MAX_COLLISIONS)
            .or(() -> LibraryMarks.warning(reads))
            .or(() -> WholeGenomeCheck.warning(reads, sound));
    if (unsuited.isPresent()) {
      return refused(fit, unsuited.get(), job);
    }
    GenomeProfile profile =
        NuclearRepeats.restore(LostRows.allowFor(reads.provenance().limits(), fit), reads);
    profile = WholeGenomeCheck.checkErrors(profile, reads);
    if (content == Content.DERIVED) {
      job.warn(
          WarningCode.DERIVED_DATABASE,
          "merq calc has chosen these k-mers or changed their counts, so they give no genome size or heterozygosity. Use the reads' own databases, joined with union-sum.");
    }
    if (reads.spec().compressed()) {
      job.warn(
          WarningCode.COMPRESSED_KMERS,
          "The k-mers are homopolymer-compressed, so they give no genome size or heterozygosity. Count without --compress.");
    }
    warn(profile, job);
    return profile;
  }

  /** Warns of what makes a fit doubtful. */
  public static void warn(GenomeProfile profile, Job job) {
    if (profile.status() == GenomeProfile.Status.UNCERTAIN) {
      job.warn(
          profile.caveats().uneven() ? WarningCode.UNEVEN_DEPTH : WarningCode.PROFILE_UNCERTAIN,
          profile.reason());
    }
    NuclearLength.warning(profile)
        .filter(unused -> !job.withholds(Claim.GENOME_SIZE))
        .ifPresent(job::warn);
    if (lacksRareKmers(profile)) {
      job.warn(
          WarningCode.RARE_KMERS_DROPPED,
          "The counter dropped the k-mers seen fewer than "
              + profile.spectrum().multiplicity(0)
              + " times, so the read error rate is unknown; count again and keep them.");
    }
  }

  /** From a histogram, whose rows alone show what its counter left out. */
  public static GenomeProfile of(
      HistogramFile file, int k, ProfileOptions options, boolean findPloidy, Job job) {
    Histogram rows = file.histogram();
    GenomeProfile fit =
        findPloidy ? PloidySearch.fit(rows, k, options) : Profiler.fit(rows, k, options);
    Optional<Warning> smallK = smallK(fit, MAX_COLLISIONS_IN_HISTOGRAM);
    if (smallK.isPresent()) {
      return refused(fit, smallK.get(), job);
    }
    long floor =
        fit.reading().isEmpty() || lacksRareKmers(fit) ? CountLimits.apparentFloor(rows) : 1;
    long ceiling = file.capped() ? CountLimits.apparentCeiling(rows) : 0;
    long cap = file.capped() && ceiling == 0 ? rows.maxMultiplicity() : 0;
    GenomeProfile profile = LostRows.allowFor(new CountLimits(floor, cap, ceiling), fit);
    warn(profile, job);
    return profile;
  }

  private static Optional<Warning> smallK(GenomeProfile fit, double maxCollisions) {
    return fit.reading()
        .flatMap(
            found ->
                BestK.warning(fit.k(), Math.round(found.haploidLength().value()), maxCollisions));
  }

  private static GenomeProfile refused(GenomeProfile fit, Warning cause, Job job) {
    job.warn(cause);
    return fit.failed(cause.message());
  }

  private static boolean lacksRareKmers(GenomeProfile profile) {
    return profile.reading().stream().anyMatch(fit -> Double.isNaN(fit.readErrorRate().value()));
  }
}
