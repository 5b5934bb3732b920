package org.merq.evidence;

import java.util.OptionalLong;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

/** The read count up to which k-mers are taken for read errors. */
public final class ReliableCutoff {
  private ReliableCutoff() {}

  /**
   * The bottom of the histogram's valley. Without a valley it warns, and drops only the k-mers seen
   * once; or none, if that would leave nothing.
   *
   * @param subject whose histogram it is, for the warning
   * @param option the option that overrides the cutoff
   */
  public static long of(Histogram histogram, String subject, String option, Job job) {
    OptionalLong valley = histogram.reliableCutoff();
    if (valley.isPresent()) {
      return valley.getAsLong();
    }
    long cutoff = histogram.distinctAbove(1) > 0 ? 1 : 0;
    job.warn(
        "no-valley",
        "The k-mer histogram of "
            + subject
            + " has no valley between read errors and the genome,"
            + " so every k-mer seen "
            + (cutoff == 0 ? "at all" : "twice")
            + " counts as reliable."
            + " Add reads, or set "
            + option
            + ".");
    return cutoff;
  }
}
