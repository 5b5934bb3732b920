package org.merq.evidence;

import java.util.OptionalLong;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** The read count up to which k-mers are taken for read errors. */
public final class ReliableCutoff {
  /** Read errors seldom repeat more often, so a histogram that starts above has none to cut off. */
  private static final int MAX_ERROR_COUNT = 7;

  private ReliableCutoff() {}

  /**
   * The bottom of the histogram's valley. Without a valley it warns, and drops only the k-mers seen
   * once; or none, if that would leave nothing.
   *
   * @param subject that of the warning
   * @param whose the histogram, in words
   * @param option the option that overrides the cutoff
   */
  public static long of(Histogram histogram, String subject, String whose, String option, Job job) {
    OptionalLong valley = histogram.reliableCutoff();
    if (valley.isPresent()) {
      return valley.getAsLong();
    }
    long cutoff = histogram.distinctAbove(1) > 0 ? 1 : 0;
    if (cutoff > 0 && histogram.distinctAbove(MAX_ERROR_COUNT) == histogram.distinct()) {
      return cutoff;
    }
    job.warnOf(
        subject,
        WarningCode.NO_VALLEY,
        "The k-mer histogram of %s has no valley between read errors and the genome, so every k-mer"
            + " seen %s counts as reliable. Add reads, or set %s.",
        whose,
        cutoff == 0 ? "at all" : "twice",
        option);
    return cutoff;
  }
}
