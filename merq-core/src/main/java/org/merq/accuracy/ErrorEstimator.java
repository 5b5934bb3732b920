package org.merq.accuracy;

import org.merq.evidence.Support;

/** Estimates an assembly's errors from its dips, and decides which dips are errors. */
final class ErrorEstimator {
  /** With fewer errors assumed, all weight would go to the few deepest sites. */
  private static final double LEAST_ASSUMED_ERRORS = 4;

  /** Clustered errors are expected to cost about this share of what the isolated ones do. */
  private static final double USUAL_CLUSTERED_SHARE = 0.2;

  /** An estimate below this is no error at all. */
  private static final double LEAST_ERRORS = 0.5;

  private final DipTally tally;
  private final long kmers;
  private final ErrorCount total;
  private final double resolution;
  private final int isolatedCallingDepth;
  private final int clusteredCallingDepth;

  ErrorEstimator(DipTally tally, long kmers) {
    this.tally = tally;
    this.kmers = kmers;
    DepthProfile isolatedDips = new DepthProfile(tally, tally.isolated(), tally.clumping(kmers));
    DepthProfile clusteredDips = new DepthProfile(tally, tally.clustered(), tally.clumping(kmers));
    ErrorCount isolated = isolatedDips.count(LEAST_ASSUMED_ERRORS);
    double usual = Math.max(LEAST_ASSUMED_ERRORS, USUAL_CLUSTERED_SHARE * isolated.errors());
    ErrorCount clustered = shrink(clusteredDips.count(usual), usual);
    double errors = Math.max(0, isolated.errors() + clustered.errors()) + tally.foreign();
    total =
        new ErrorCount(
            Math.min(errors, tally.mostErrors()),
            isolated.perError(),
            isolated.background() + clustered.background());
    resolution = isolatedDips.detectionLimit();
    isolatedCallingDepth = isolatedDips.callingDepth(isolated.errors());
    clusteredCallingDepth = clusteredDips.callingDepth(clustered.errors());
  }

  AdjustedQv adjustedQv() {
    boolean none = total.errors() < LEAST_ERRORS;
    double most = ErrorCount.counted(tally.mostErrors()).upperLimit();
    double least = ErrorCount.counted(tally.foreign()).lowerLimit();
    return new AdjustedQv(
        qv(none ? 0 : total.errors()),
        qv(Math.min(most, total.upperLimit())),
        qv(none ? 0 : Math.max(least, total.lowerLimit())),
        qv(Math.min(most, resolution)),
        qv(ErrorCount.counted(0).upperLimit()));
  }

  /** Whether a dip of level zero is a probable error, rather than a hole. */
  boolean isError(Dip dip) {
    boolean isolated = dip.length() <= tally.k;
    if (tally.isTallied(dip)) {
      return dip.deeperFlank() >= (isolated ? isolatedCallingDepth : clusteredCallingDepth);
    }
    // Read errors can blur one flank; beside a deep enough other, no allele goes unread.
    return tally.isForeign(dip) || (isolated && tally.scale.noise(dip.deeperFlank()) > 0);
  }

  /**
   * Long dips are mostly clusters of variants, so their estimate is noisy. It is drawn towards zero
   * by as much as that noise exceeds its usual size, or its own if that is clearly more.
   */
  private static ErrorCount shrink(ErrorCount count, double usual) {
    double least = count.withErrors(Math.max(0, count.errors())).lowerLimit();
    double spread = Math.max(usual * usual, least * least);
    double trust = spread / (spread + count.background());
    return new ErrorCount(trust * count.errors(), count.perError(), trust * count.background());
  }

  private double qv(double errors) {
    return Support.qv(errors * tally.k / (double) kmers, tally.k);
  }
}
