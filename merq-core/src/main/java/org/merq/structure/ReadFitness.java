package org.merq.structure;

import java.util.List;
import java.util.Locale;
import org.merq.run.Job;

/** Warns if long reads cannot carry the structural check. */
final class ReadFitness {

  /** A read must reach past the young repeats of up to a few kilobases in which faults lie. */
  private static final int MIN_N50 = 3000;

  /** Beyond this, too few alleles can be read to find most switches. */
  private static final double MAX_ERRORS = 0.03;

  /** Below this, a heterozygous variant often has no read of the assembled allele. */
  private static final int MIN_DEPTH = 10;

  private static final String NOT_GRADED = " Structure is not graded. ";

  private ReadFitness() {}

  /**
   * Takes the depth on each assembly. A stray assembly beside good ones is no fault of the reads.
   */
  static void review(LongReads reads, List<Integer> depths, Job job) {
    int depth = depths.stream().mapToInt(Integer::intValue).max().orElse(0);
    double errors = reads.errorRate().orElse(0);
    if (reads.reads() == 0) {
      job.warn(
          "check-reads-short",
          String.format(
              Locale.ROOT,
              "No read of --check-with has 1,000 bases, so they show tract lengths but neither"
                  + " structure nor phase.%sTo check it, add HiFi or nanopore R10 reads.",
              NOT_GRADED));
    } else if (depth < MIN_DEPTH && 2 * reads.placedBases() < reads.bases()) {
      job.warn(
          "check-reads-noisy",
          String.format(
              Locale.ROOT,
              "Only %.0f%% of the long reads of --check-with could be placed on an assembly: they are"
                  + " too noisy, or mostly of something else.%sGive HiFi or nanopore R10 reads of the"
                  + " assembled individual.",
              100.0 * (double) reads.placedBases() / (double) reads.bases(),
              NOT_GRADED));
    } else if (errors > MAX_ERRORS) {
      job.warn(
          "check-reads-noisy",
          String.format(
              Locale.ROOT,
              "The long reads of --check-with differ from the assembly at %.0f%% of their bases, so"
                  + " faults may be missed or invented.%sGive HiFi or nanopore R10 reads of the"
                  + " assembled individual.",
              100 * errors,
              NOT_GRADED));
    } else if (reads.n50() < MIN_N50) {
      job.warn(
          "check-reads-short",
          String.format(
              Locale.ROOT,
              "The long reads of --check-with have an N50 of %,d bases, too short to span most"
                  + " repeats.%sGive reads of %,d bases or more.",
              reads.n50(),
              NOT_GRADED,
              MIN_N50));
    } else if (depth < MIN_DEPTH) {
      job.warn(
          "check-reads-few",
          String.format(
              Locale.ROOT,
              "The long reads of --check-with cover the assembly only %d times, so faults are"
                  + " missed and true variants may be called.%sGive a depth of 15 or more.",
              depth,
              NOT_GRADED));
    }
  }
}
