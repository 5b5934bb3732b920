package org.merq.cli.profile;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.profile.GenomeProfile;
import org.merq.profile.NuclearLength;
import org.merq.profile.ProfileOptions;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import org.merq.run.WarningCode;

/** What both profiling commands make of their options and of a fit's status. */
final class ProfileOutcome {
  private ProfileOutcome() {}

  /** The options; a value out of range is wrong usage. */
  static ProfileOptions options(
      int ploidy, int topology, @Nullable Long cap, @Nullable Double coverage) {
    if (coverage != null && coverage == 0) {
      throw new UsageException("the coverage hint must be a positive number");
    }
    try {
      ProfileOptions options = ProfileOptions.DEFAULT.withPloidy(ploidy).withTopology(topology);
      options = cap == null ? options : options.withMaxMultiplicity(cap);
      return coverage == null ? options : options.withCoverageHint(coverage);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Warns of what makes a fit doubtful. */
  static void warn(GenomeProfile profile, Job job) {
    if (profile.status() == GenomeProfile.Status.UNCERTAIN) {
      job.warn(WarningCode.PROFILE_UNCERTAIN, profile.reason());
    }
    NuclearLength.warning(profile).ifPresent(job::warn);
    if (profile.reading().stream().anyMatch(fit -> Double.isNaN(fit.readErrorRate().value()))) {
      job.warn(
          WarningCode.RARE_KMERS_DROPPED,
          "The counter dropped the k-mers seen fewer than "
              + profile.spectrum().multiplicity(0)
              + " times, so the read error rate is unknown; count again and keep them.");
    }
  }

  /** Fails the run, once the plots of a spectrum that could not be fitted are written. */
  static void requireFit(GenomeProfile profile, Path folder) {
    if (profile.reading().isEmpty()) {
      throw new MerqException(
          "no model fits. " + profile.reason() + " The spectrum is plotted in " + folder);
    }
  }
}
