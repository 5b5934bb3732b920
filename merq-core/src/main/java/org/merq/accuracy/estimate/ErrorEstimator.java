package org.merq.accuracy.estimate;

import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.dips.DipTally;
import org.merq.accuracy.pileup.UnverifiedBases;
import org.merq.evidence.Support;

/** Estimates an assembly's errors from its dips and tracts, and decides which dips are errors. */
public final class ErrorEstimator {
  /** With fewer errors assumed, all weight would go to the few deepest sites. */
  private static final double MIN_ASSUMED_ERRORS = 4;

  /** Clustered errors are expected to cost about this share of what the isolated ones do. */
  private static final double USUAL_CLUSTERED_SHARE = 0.2;

  /** An estimate below this is no error at all. */
  private static final double MIN_ERRORS = 0.5;

  /** Errors are called at depths where they outnumber missed alleles by this factor. */
  private static final double CALLING_ODDS = 10;

  /** Their edits are safe where they do by this one. */
  private static final double SAFE_ODDS = 50;

  private static final int MIN_BLURRED_DEPTH = 12;

  private final DipTally tally;
  private final ErrorCount total;
  private final double resolution;
  private final int isolatedCallingDepth;
  private final int clusteredCallingDepth;
  private final int safeDepth;
  private final long kmers;
  private final boolean pooled;

  /** In a pool, any short dip may be a true allele. */
  public ErrorEstimator(DipTally tally, long kmers, boolean pooled) {
    this.pooled = pooled;
    this.tally = tally;
    this.kmers = kmers;
    DepthProfile isolatedDips = new DepthProfile(tally, tally.isolated(), tally.clumping(kmers));
    DepthProfile clusteredDips = new DepthProfile(tally, tally.clustered(), tally.clumping(kmers));
    ErrorCount isolated = isolatedDips.count(MIN_ASSUMED_ERRORS);
    double usual = Math.max(MIN_ASSUMED_ERRORS, USUAL_CLUSTERED_SHARE * isolated.errors());
    ErrorCount clustered = shrink(clusteredDips.count(usual), usual);
    double errors = Math.max(0, isolated.errors() + clustered.errors()) + tally.foreign();
    total =
        new ErrorCount(
            Math.min(errors, tally.maxErrors()),
            isolated.perError(),
            isolated.background() + clustered.background());
    resolution = isolatedDips.detectionLimit();
    isolatedCallingDepth = isolatedDips.callingDepth(isolated.errors(), CALLING_ODDS);
    clusteredCallingDepth = clusteredDips.callingDepth(clustered.errors(), CALLING_ODDS);
    safeDepth =
        pooled
            ? Integer.MAX_VALUE
            : Math.max(
                tally.scale.minEditDepth(),
                isolatedDips.callingDepth(isolated.errors(), SAFE_ODDS));
  }

  /** Those that the dips stand for. */
  public double errors() {
    return total.errors();
  }

  /**
   * The QV of the dips and the tracts together.
   *
   * @param inReads the further errors that placed reads show
   */
  public AdjustedQv adjustedQv(
      TractRates.Estimate tracts, long inReads, UnverifiedBases unverified) {
    double upper = ErrorCount.counted(tally.maxErrors()).upperLimit();
    double lower = ErrorCount.counted(tally.foreign()).lowerLimit();
    ErrorRange dips =
        pooled || tally.scale.sparse
            ? new ErrorRange(lower, tally.foreign(), upper)
            : new ErrorRange(
                Math.max(lower, total.lowerLimit()),
                total.errors(),
                Math.min(upper, total.upperLimit()));
    ErrorCount seen = ErrorCount.counted((double) inReads);
    ErrorRange all =
        dips.plus(tracts.errors())
            .plus(
                inReads == 0
                    ? ErrorRange.NONE
                    : new ErrorRange(seen.lowerLimit(), seen.errors(), seen.upperLimit()));
    ErrorRange noTractError = tracts.ifNoneFound();
    boolean none = all.errors() < MIN_ERRORS || tally.scale.sparse;
    double flawless = pooled || tally.scale.sparse ? upper : Math.min(upper, resolution);
    double limit = qv(noTractError.plus(new ErrorRange(0, 0, flawless)).upper());
    return new AdjustedQv(
        qv(none ? 0 : all.errors()),
        qv(all.upper() + unverified.hiddenErrors()),
        qv(none ? 0 : Math.max(0, all.lower() - unverified.doubtfulErrors())),
        limit,
        limit + qv(ErrorCount.counted(0).upperLimit()) - qv(flawless));
  }

  /** Whether a dip of level zero is a probable error, rather than a hole. */
  public boolean isError(Dip dip) {
    if (pooled) {
      return tally.isForeign(dip);
    }
    boolean isolated = dip.length() <= tally.k;
    if (tally.isTallied(dip)) {
      return dip.deeperFlank() >= (isolated ? isolatedCallingDepth : clusteredCallingDepth);
    }
    // Read errors can blur one flank; beside a deep enough other, no allele goes unread.
    int sure = Math.max(dip.rareLeft ? dip.leftDepth : 0, dip.rareRight ? dip.rightDepth : 0);
    return tally.isForeign(dip)
        || (isolated && dip.hasBothFlanks() && sure >= Math.max(MIN_BLURRED_DEPTH, safeDepth));
  }

  /** The least depth at which a dip is so surely no true allele that it may be edited. */
  public int safeDepth() {
    return safeDepth;
  }

  /**
   * Long dips are mostly clusters of variants, so their estimate is noisy. It is shrunk towards
   * zero by as much as that noise exceeds its usual size, or its own if that is clearly more.
   */
  private static ErrorCount shrink(ErrorCount count, double usual) {
    double lower = count.withErrors(Math.max(0, count.errors())).lowerLimit();
    double priorVariance = Math.max(usual * usual, lower * lower);
    double weight = priorVariance / (priorVariance + count.background());
    return new ErrorCount(weight * count.errors(), count.perError(), weight * count.background());
  }

  private double qv(double errors) {
    return Support.qv(errors * tally.k / (double) kmers, tally.k);
  }
}
