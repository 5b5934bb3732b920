package org.merq.structure;

import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Warns if long reads cannot carry the structural check. */
final class LongReadChecks {

  /** A read must reach past the young repeats of up to a few kilobases in which faults lie. */
  private static final int MIN_N50_BASES = 3000;

  /** Beyond this, too few alleles can be read to find most switches. */
  private static final double MAX_ERROR_RATE = 0.03;

  /** Below this, a heterozygous variant often has no read of the assembled allele. */
  private static final int MIN_DEPTH = 10;

  private static final String NOT_JUDGED = " Structure is not judged. ";

  private LongReadChecks() {}

  /** Takes the deepest assembly's depth: an unrelated one beside it is no fault of the reads. */
  static void review(LongReads reads, int depth, Job job) {
    double errors = reads.errorRate().orElse(0);
    if (reads.reads() == 0) {
      job.warn(
          WarningCode.CHECK_READS_SHORT,
          "No read of --check-with has 1,000 bases, so they show tract lengths but neither"
              + " structure nor phase.%sTo check it, add HiFi or nanopore R10 reads.",
          NOT_JUDGED);
    } else if (depth < MIN_DEPTH && 2 * reads.placedBases() < reads.bases()) {
      job.warn(
          WarningCode.CHECK_READS_NOISY,
          "Only %.0f%% of the long reads of --check-with could be placed on an assembly: they are"
              + " too noisy, or mostly of something else.%sGive HiFi or nanopore R10 reads of the"
              + " assembled individual.",
          100.0 * (double) reads.placedBases() / (double) reads.bases(),
          NOT_JUDGED);
    } else if (errors > MAX_ERROR_RATE) {
      job.warn(
          WarningCode.CHECK_READS_NOISY,
          "The long reads of --check-with differ from the assembly at %.0f%% of their bases, so"
              + " faults may be missed or invented.%sGive HiFi or nanopore R10 reads of the"
              + " assembled individual.",
          100 * errors,
          NOT_JUDGED);
    } else if (reads.n50() < MIN_N50_BASES) {
      job.warn(
          WarningCode.CHECK_READS_SHORT,
          "The long reads of --check-with have an N50 of %,d bases, too short to span most"
              + " repeats.%sGive reads of %,d bases or more.",
          reads.n50(),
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
