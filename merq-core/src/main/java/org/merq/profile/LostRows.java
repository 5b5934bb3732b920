package org.merq.profile;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import java.util.stream.LongStream;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;

/** What a counter's limits leave of a fit. The fit itself allows for a floor below the peaks. */
public final class LostRows {
  /** With more of the 1n peak dropped, the errors' curve can stand in for the rest of it. */
  private static final double MAX_BELOW_FLOOR = 0.12;

  /** The same under a high floor, which leaves none of the errors' own rows to hold that curve. */
  private static final double MAX_BELOW_HIGH_FLOOR = 0.03;

  /** A counter's usual floor is lower, and is not why a spectrum has no peak. */
  private static final int HIGH_FLOOR = 5;

  /** Of the homozygous depth. Up to here may lie the main peak of a reading twice as deep. */
  private static final double RIVAL_REACH = 2.5;

  /** The share of a genome's distinct k-mers that its homozygous peak has at least. */
  private static final double MIN_PEAK_SHARE = 0.1;

  /** Real histograms that we capped lost about this many times what their last row kept. */
  private static final double LOSS_PER_KEPT = 4;

  /**
   * Of the genome's occurrences, at the cap. The loss is then within the 5% by which fits differ.
   */
  private static final double MAX_AT_CAP = 0.0125;

  /** Published lengths rest on histograms that are capped here, with a few percent at the cap. */
  private static final long CUSTOMARY_CAP = 10_000;

  private static final double MAX_AT_CUSTOMARY_CAP = 0.05;

  /** What GenomeScope advises in order to lose nothing; only a few satellites reach it. */
  private static final long HIGHEST_CAP = 1_000_000;

  /** So few k-mers at the highest count are no sign of a repeat beyond it. */
  private static final int MAX_STRAYS = 2;

  private static final String RECOUNT = " Count the reads with merq count.";

  private LostRows() {}

  /** The profile, less what the limits have made unknown. */
  public static GenomeProfile allowFor(CountLimits limits, GenomeProfile profile) {
    long top = limits.ceiling() > 0 || limits.keepsTotal() ? limits.ceiling() : limits.cap();
    boolean cut = top > 0 && top <= profile.options().maxMultiplicity();
    if (cut && hidesPeak(limits, top, profile)) {
      return profile.failed(
          format(
              "The counter stopped at multiplicity %,d, short of the end of the genome's peaks.",
              top));
    }
    if (profile.reading().isEmpty()) {
      return limits.floor() < HIGH_FLOOR || !profile.reason().equals(FitChecks.NO_PEAK)
          ? profile
          : profile.failed(
              format(
                  "The k-mers seen fewer than %d times were dropped, and no peak is left.",
                  limits.floor()));
    }
    Mixture mixture = profile.reading().get().mixture();
    double dropped =
        LongStream.range(1, limits.floor()).mapToDouble(mixture.peak(1)::probability).sum();
    GenomeProfile rest =
        dropped <= (limits.floor() < HIGH_FLOOR ? MAX_BELOW_FLOOR : MAX_BELOW_HIGH_FLOOR)
            ? profile
            : profile.tentative(
                format(
                    "The k-mers seen fewer than %d times were dropped, and with them much of the 1n peak.",
                    limits.floor()));
    double lost = !cut ? 0 : limits.ceiling() > 0 ? Double.POSITIVE_INFINITY : lostShare(top, rest);
    return rest.lacking(
        lost,
        Double.isFinite(lost)
            ? ""
            : " "
                + format(
                    "The lengths are unknown, since the counter lost the repeats beyond multiplicity %,d.",
                    top));
  }

  private static boolean hidesPeak(CountLimits limits, long top, GenomeProfile profile) {
    Histogram rows = profile.spectrum();
    double pile = (double) rows.distinctAbove(top - 1);
    if (profile.reading().isEmpty()) {
      return limits.ceiling() > 0 || pile * (double) top > MIN_PEAK_SHARE * (double) rows.total();
    }
    GenomeModel reading = profile.reading().get();
    double depth = profile.homozygousDepth();
    double pileShare = pile / (double) rows.distinctAbove(reading.mixture().crossover() - 1);
    boolean mayHoldPeak = limits.ceiling() > 0 ? reading.homozygous() : pileShare > MIN_PEAK_SHARE;
    return pileShare > 0.5
        || (mayHoldPeak && (double) top < RIVAL_REACH * depth)
        || (double) top < depth + Math.sqrt(depth * (1 + reading.overdispersion().value()));
  }

  /** The most that the length may lack, as a share of it; infinite if the rows give no bound. */
  private static double lostShare(long cap, GenomeProfile profile) {
    Histogram rows = profile.spectrum();
    Mixture mixture = profile.reading().orElseThrow().mixture();
    // Repeats thin out about as one over their copies, which tells how many were dropped, not
    // lumped.
    long lastTenth = rows.between(cap - cap / 10, cap - 1).distinct();
    // In a sum of capped databases, the capped k-mers lie beyond the cap.
    long pile = rows.distinctAbove(cap - 1);
    boolean lumped = pile > 3 * (1 + 10 * lastTenth / cap);
    long beyond = pile + (lumped ? 0 : 10 * lastTenth);
    double share =
        (double) beyond
            * (double) cap
            / (double) rows.between(mixture.crossover(), Long.MAX_VALUE).total();
    // A pile that no such tail leads up to can be of any depth.
    long tailStart = Math.max(cap / 2, Math.round(RIVAL_REACH * mixture.homozygousDepth()));
    boolean inTail =
        beyond <= MAX_STRAYS
            || cap >= HIGHEST_CAP
            || 2 * rows.between(tailStart, cap - 1).distinct() >= beyond;
    return inTail && share <= (cap < CUSTOMARY_CAP ? MAX_AT_CAP : MAX_AT_CUSTOMARY_CAP)
        ? LOSS_PER_KEPT * share
        : Double.POSITIVE_INFINITY;
  }

  @FormatMethod
  private static String format(String cause, Object... values) {
    return String.format(Locale.ROOT, cause, values) + RECOUNT;
  }
}
