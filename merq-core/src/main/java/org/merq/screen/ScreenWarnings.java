package org.merq.screen;

import org.merq.evidence.Support;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** Warns where a screen's QV is not to be taken at face value. */
final class ScreenWarnings {
  /** So many unsupported k-mers in a sample put the QV within 0.5, 19 times out of 20. */
  private static final long ENOUGH_UNSUPPORTED = 330;

  private static final double MAX_MARGIN_QV = 0.5;

  /** A share of the unsupported k-mers that moves the QV by about 0.5. */
  private static final double MAX_UNCOVERED = 0.1;

  private static final double MAX_CHANCE_MATCHES = 0.02;

  private ScreenWarnings() {}

  /** {@code byCount} holds the sampled k-mers by read count; the last is that count or more. */
  static void review(ScreenResult result, long[] byCount, Job job) {
    reviewSample(result, job);
    reviewCoverage(result, byCount, job);
    int k = result.sample().k();
    if (2 * result.totalKmers() / Math.pow(4, k) > MAX_CHANCE_MATCHES) {
      job.warn(
          WarningCode.K_TOO_SMALL,
          "With k=%d, wrong k-mers of %s match the reads by chance, so its QV is too high. See merq"
              + " best-k.",
          k,
          result.name());
    }
  }

  private static void reviewSample(ScreenResult result, Job job) {
    Support sample = result.sample();
    boolean rough =
        sample.unsupported() == 0 || result.qvUpperBound() - sample.qv() > MAX_MARGIN_QV;
    if (rough && sample.total() < result.totalKmers()) {
      job.warn(
          WarningCode.SMALL_SAMPLE,
          "Only %,d sampled k-mers of %s are unsupported, so its QV is rough; about %d give it"
              + " to within %.1f. Raise --sample, or use merq eval.",
          sample.unsupported(),
          result.name(),
          ENOUGH_UNSUPPORTED,
          MAX_MARGIN_QV);
    }
  }

  private static void reviewCoverage(ScreenResult result, long[] byCount, Job job) {
    if (2 * byCount[Screen.MAX_COUNT] < result.sample().total()) {
      job.warn(
          WarningCode.LOW_COVERAGE,
          "Most k-mers of %s are in fewer than %d reads, so its QV says little. Check that these are"
              + " all the reads, and that they are of the assembled individual.",
          result.name(),
          Screen.MAX_COUNT);
      return;
    }
    // Read errors that repeat an assembly error also give counts of one, but hardly any of two.
    boolean tailOfCoverage = 2 * byCount[2] > byCount[1];
    double uncovered = byCount[1] * (byCount[1] - 1.0) / (2 * (byCount[2] + 1));
    if (tailOfCoverage && byCount[0] > 0 && uncovered > MAX_UNCOVERED * byCount[0]) {
      job.warn(
          WarningCode.LOW_COVERAGE,
          "About %.0f%% of the unsupported k-mers of %s may be right but not covered by any"
              + " read, so its QV is too low. Add reads, or see the adjusted QV of merq eval.",
          100 * Math.min(1, uncovered / byCount[0]),
          result.name());
    }
  }
}
