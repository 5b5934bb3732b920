package org.merq.source;

import java.util.Optional;
import java.util.stream.Stream;
import org.merq.db.Content;
import org.merq.db.Provenance;
import org.merq.kmer.CountLimits;
import org.merq.run.Claim;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** The warnings on counts that a counter or a filter left out. */
public final class LostCounts {
  private LostCounts() {}

  /** Warns of each loss. Markers are meant to lack their rare k-mers. */
  public static void warn(String name, Provenance provenance, Job job) {
    CountLimits limits = provenance.limits();
    Stream.of(
            belowFloor(name, limits).filter(unused -> provenance.content() != Content.MARKERS),
            atCap(name, limits),
            aboveCeiling(name, limits))
        .flatMap(Optional::stream)
        .forEach(warning -> job.warn(warning.about(name)));
  }

  public static Optional<Warning> belowFloor(String name, CountLimits limits) {
    Warning warning =
        WarningCode.SINGLETONS_DROPPED.saying(
            "%s lacks the k-mers seen fewer than %d times. A k-mer that it lacks may be in the"
                + " reads after all. Count them with merq count, kmc -ci1 or FastK -t1, and do not filter the database.",
            name, limits.floor());
    return limits.floor() > 1 ? Optional.of(warning) : Optional.empty();
  }

  /** The fit itself judges whether the cap has moved its lengths. */
  public static Optional<Warning> atCap(String name, CountLimits limits) {
    Warning warning =
        WarningCode.COUNTS_CAPPED
            .saying(
                "%s has counts capped at %d. The depth of its more frequent k-mers is unknown. Count the reads"
                    + " with merq count or kmc -cs1000000000.",
                name, limits.cap())
            .sparingIf(true, Claim.GENOME_SIZE);
    return limits.cap() > 0 ? Optional.of(warning) : Optional.empty();
  }

  public static Optional<Warning> aboveCeiling(String name, CountLimits limits) {
    Warning warning =
        WarningCode.REPEATS_DROPPED.saying(
            "%s lacks the k-mers seen more than %d times. A repeat then looks like an error. Count the"
                + " reads with merq count, or run kmc without -cx, and do not filter the database.",
            name, limits.ceiling());
    return limits.ceiling() > 0 ? Optional.of(warning) : Optional.empty();
  }
}
