package org.merq.summary;

import java.util.function.Function;
import org.merq.accuracy.AdjustedQv;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.ErrorCalls;

/** The adjusted QV and the located errors. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum AccuracyMetric implements Metric {
  QV_ADJUSTED(
      ofQv(
              AdjustedQv::value,
              "The QV corrected for the reads' depth and errors; `NA` if no error is left")
          .shown(
              Topic.ACCURACY,
              10,
              Unit.QV,
              "Adjusted QV",
              "Base accuracy, corrected for the depth of the reads. 40 is one error in 10,000 bases, and"
                  + " each 10 more is ten times fewer.")),
  QV_LOWER_BOUND(
      ofQv(AdjustedQv::lowerBound, "The lower end of its 95% interval; always finite")
          .shown(
              Topic.ACCURACY,
              20,
              Unit.QV,
              "QV at least",
              "The lower end of the adjusted QV's 95% interval.")),
  QV_UPPER_BOUND(
      ofQv(AdjustedQv::upperBound, "The upper end; `NA` if there may be no error at all")
          .shown(
              Topic.ACCURACY,
              30,
              Unit.QV,
              "QV at most",
              "The upper end of the adjusted QV's 95% interval.")),
  QV_RESOLUTION(
      ofQv(
              AdjustedQv::resolution,
              "The lower bound that these reads would give a flawless assembly of this size")
          .shown(
              Topic.ACCURACY,
              50,
              Unit.QV,
              "QV limit",
              "The highest QV that these reads could prove for an assembly of this size.")),
  LOCATED_ERRORS(
      ofCalls(
              ErrorCalls::locatedErrors,
              "The lines of `tracks/<name>.errors.bed`. At low depth only the sure errors are"
                  + " located, so count errors by `qv_adjusted`.")
          .shown(
              Topic.ACCURACY,
              70,
              Unit.COUNT,
              "Located errors",
              "Places with a probable base error.")),
  COVERAGE_HOLES(
      ofCalls(
              ErrorCalls::coverageHoles,
              "The lines of `tracks/<name>.holes.bed`: k-mers that the reads lack, possibly"
                  + " by chance")
          .shown(
              Topic.ACCURACY,
              80,
              Unit.COUNT,
              "Coverage holes",
              "Places where the reads thin out, so that a missing k-mer is probably no error.")),
  QV_QUOTED(
      ofQv(
          qv -> qv.quoted().value(),
          "The one QV to publish: `qv_adjusted` where the reads measure it, and else"
              + " `qv_lower_bound`")),
  QV_QUOTED_IS_BOUND(
      ofQv(
          qv -> qv.quoted().isBound(),
          "`true` if the reads show only that the QV is at least `qv_quoted`"));

  private final Definition definition;

  AccuracyMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition ofQv(Function<AdjustedQv, ?> value, String manual) {
    return Definition.of("", "qv.tsv", row -> row.accuracy().map(BaseAccuracy::qv), value, manual);
  }

  private static Definition ofCalls(Function<ErrorCalls, ?> value, String manual) {
    return Definition.of(
        "", "qv.tsv", row -> row.accuracy().flatMap(BaseAccuracy::calls), value, manual);
  }
}
