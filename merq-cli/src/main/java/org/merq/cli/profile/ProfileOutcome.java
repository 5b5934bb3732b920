package org.merq.cli.profile;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.run.MerqException;
import org.merq.run.UsageException;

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

  /** Fails the run, once the plots of a spectrum that could not be fitted are written. */
  static void requireFit(GenomeProfile profile, Path folder) {
    if (profile.reading().isEmpty()) {
      throw new MerqException(
          "no model fits. " + profile.reason() + " The spectrum is plotted in " + folder);
    }
  }
}
