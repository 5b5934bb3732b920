package org.merq.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.run.Claim;
import org.merq.run.Labelled;
import org.merq.run.WarningCode;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Metric;
import org.merq.summary.PurgeMetric;
import org.merq.summary.StructureMetric;

/** The kinds of repair. */
public enum FixAction implements Labelled {
  EDIT(
      Claim.EDITS,
      AccuracyMetric.SAFE_EDITS,
      WarningCode.EDITS_WITHHELD,
      "run merq eval without --skip errors"),
  PURGE(
      Claim.PURGE, PurgeMetric.PURGEABLE_BASES, WarningCode.PURGE_WITHHELD, "run merq eval again"),
  BREAK(
      Claim.BREAKS,
      StructureMetric.SPANNED_GAPS,
      WarningCode.BREAKS_WITHHELD,
      "run merq eval with long reads in --check-with");

  /** What a warning must withhold for it not to be made by default. */
  final Claim claim;

  /** A metric that a summary has if the evidence was written. */
  @SuppressWarnings("ImmutableEnumChecker") // Every metric is a constant.
  final Metric basis;

  final WarningCode withheld;

  /** How to get the evidence, if an evaluation has none. */
  final String remedy;

  FixAction(Claim claim, Metric basis, WarningCode withheld, String remedy) {
    this.claim = claim;
    this.basis = basis;
    this.withheld = withheld;
    this.remedy = remedy;
  }

  /** The repair of a kind of fault, if it has one. */
  static Optional<FixAction> of(FaultKind kind) {
    return Optional.ofNullable(
        kind == FaultKind.BASE_ERROR
            ? EDIT
            : kind.needsBreak() ? BREAK : kind.track == Track.SPARE_COPIES ? PURGE : null);
  }

  /** The tracks that hold its evidence. */
  List<Track> tracks() {
    return switch (this) {
      case EDIT -> List.of(Track.EDITS);
      case PURGE -> List.of(Track.SPARE_COPIES);
      case BREAK ->
          Stream.of(FaultKind.values())
              .filter(FaultKind::needsBreak)
              .map(kind -> kind.track)
              .distinct()
              .toList();
    };
  }
}
