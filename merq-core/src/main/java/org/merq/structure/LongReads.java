package org.merq.structure;

import java.util.OptionalDouble;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/**
 * What the reads of 1,000 bases or more were like.
 *
 * @param placedBases the bases of those that were placed on some assembly
 * @param n50 of the placed reads; zero if there are none
 * @param errorRate differences from the assembly per base, in the median read; it includes the
 *     assembly's errors, and with one haplotype half of the heterozygosity
 */
public record LongReads(
    long reads, long bases, long placedBases, long n50, OptionalDouble errorRate) {

  /** A read must reach past the young repeats of up to a few kilobases in which faults lie. */
  private static final int MIN_N50_BASES = 3000;

  /** Beyond this, too few alleles can be read to find most switches. */
  private static final double MAX_ERROR_RATE = 0.03;

  /** Below this, a heterozygous variant often has no read of the assembled allele. */
  private static final int MIN_DEPTH = 10;

  private static final String NOT_JUDGED = " Structure is not judged. ";

  /**
   * Warns if they cannot carry the structural check. The depth is that of the deepest assembly: an
   * unrelated one beside it is no fault of the reads.
   */
  void warnIfUnfit(int depth, Job job) {
    double errors = errorRate.orElse(0);
    if (reads == 0) {
      job.warn(
          WarningCode.CHECK_READS_SHORT,
          "No read of --check-with has 1,000 bases, so they show tract lengths but neither"
              + " structure nor phase.%sTo check it, add HiFi or nanopore R10 reads.",
          NOT_JUDGED);
    } else if (depth < MIN_DEPTH && 2 * placedBases < bases) {
      job.warn(
          WarningCode.CHECK_READS_NOISY,
          "Only %.0f%% of the long reads of --check-with could be placed on an assembly: they are"
              + " too noisy, or mostly of something else.%sGive HiFi or nanopore R10 reads of the"
              + " assembled individual.",
          100.0 * (double) placedBases / (double) bases,
          NOT_JUDGED);
    } else if (errors > MAX_ERROR_RATE) {
      job.warn(
          WarningCode.CHECK_READS_NOISY,
          "The long reads of --check-with differ from the assembly at %.0f%% of their bases, so"
              + " faults may be missed or invented.%sGive HiFi or nanopore R10 reads of the"
              + " assembled individual.",
          100 * errors,
          NOT_JUDGED);
    } else if (n50 < MIN_N50_BASES) {
      job.warn(
          WarningCode.CHECK_READS_SHORT,
          "The long reads of --check-with have an N50 of %,d bases, too short to span most"
              + " repeats.%sGive reads of %,d bases or more.",
          n50,
          NOT_JUDGED,
          MIN_N50_BASES);
    } else if (depth < MIN_DEPTH) {
      job.warn(
          WarningCode.CHECK_READS_FEW,
          "The long reads of --check-with cover the assembly only %d times, so faults are"
              + " missed and true variants may be called.%sGive a depth of 15 or more.",
          depth,
          NOT_JUDGED);
    }
  }
}
