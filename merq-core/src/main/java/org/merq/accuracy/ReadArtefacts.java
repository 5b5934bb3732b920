package org.merq.accuracy;

import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Recognises read sets that are not what an evaluation takes them for. */
final class ReadArtefacts {
  private static final int MAX_FOLD = 4;
  private static final int MIN_SPIKE_KMERS = 200;

  /** No mixture of depths makes a row stand out from its neighbours by this factor. */
  private static final double MIN_SPIKE_FACTOR = 3;

  /** Of the k-mers up to a spike, the share in it below which the repeated reads are too few. */
  private static final double MIN_SPIKE_SHARE = 0.1;

  private ReadArtefacts() {}

  static void warn(Histogram reads, boolean pool, Job job) {
    int repeats = repeats(reads);
    // The estimate allows for reads that are all repeated alike, and for any share that is there
    // twice.
    if (repeats > 2 && fold(reads) == 1) {
      job.warn(
          WarningCode.REPEATED_READS,
          "Some of the reads were counted %d times: far more k-mers occur exactly that often"
              + " than chance allows. The depth is overstated, and read errors pass for true"
              + " sequence. Look for a file that was given or joined more than once, and count again.",
          repeats);
    }

    if (pool) {
      job.warn(
          WarningCode.POOLED_READS,
          "The reads seem to be of a pool of individuals: at many sites only a small minority has"
              + " the assembly's allele. A rare allele cannot be told from an error, so there is no QV"
              + " to quote, and nothing is located or repaired. Use reads of the"
              + " assembled individual; if it is one polyploid, set --ploidy.");
    }
  }

  /**
   * How many times some or all reads were counted; 1 if none seem repeated. A read's errors are its
   * own, so repeating it makes a spike among the rarest k-mers.
   */
  static int repeats(Histogram reads) {
    for (int fold = 2; fold <= MAX_FOLD; fold++) {
      if (isSpike(reads, fold)) {
        return fold;
      }
    }
    return 1;
  }

  private static boolean isSpike(Histogram reads, int count) {
    double spike = (double) reads.kmersAt(count);
    double below = (double) reads.kmersAt(count - 1);
    double above = (double) reads.kmersAt(count + 1);
    // A counter that drops the rarest k-mers leaves a first row too, but no gap after it.
    boolean standsOut =
        below == 0 ? above == 0 : spike > MIN_SPIKE_FACTOR * Math.sqrt(below * above);
    long rare = reads.distinct() - reads.distinctAbove(count);
    // An assembly of several haplotypes has a spike too, but next to nothing beyond it.
    boolean deep = reads.distinctAbove(3L * count) > MIN_SPIKE_SHARE * spike;
    return standsOut && deep && spike > Math.max(MIN_SPIKE_KMERS, MIN_SPIKE_SHARE * (double) rare);
  }

  /** The number that all counts are multiples of, as when every read was counted so many times. */
  static int fold(Histogram reads) {
    int fold = repeats(reads);
    return reads.kmersAt(1) == 0 ? fold : 1;
  }
}
