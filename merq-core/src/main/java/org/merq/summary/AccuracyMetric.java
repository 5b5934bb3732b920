package org.merq.summary;

import java.util.function.Function;
import org.merq.accuracy.AdjustedQv;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.ErrorCalls;
import org.merq.accuracy.ErrorEstimate;
import org.merq.accuracy.ErrorType;

/** The adjusted QV and the located errors. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum AccuracyMetric implements Metric {
  QV_ADJUSTED(
      ofQv(
              AdjustedQv::value,
              "The QV corrected for the reads' depth and errors, and for unchecked tracts; `NA` if no error is left")
          .shown(
              Topic.ACCURACY,
              10,
              Unit.QV,
              "Adjusted QV",
              "Base accuracy, corrected for thin reads and for tracts that they cannot check. 40 is one error in 10,000 bases, and"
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
          "`true` if the reads show only that the QV is at least `qv_quoted`")),
  UNCHECKED_TRACTS(
      ofEstimate(
              ErrorEstimate::uncheckedTracts,
              "The lines of `tracks/<name>.unchecked.bed`: homopolymers and tandem repeats whose length the evidence could not check")
          .shown(
              Topic.ACCURACY,
              90,
              Unit.COUNT,
              "Unchecked tracts",
              "Homopolymers and tandem repeats whose length the evidence could not check. The adjusted QV allows for their errors.")),
  TRACTS(ofEstimate(ErrorEstimate::tracts, "All [tracts](accuracy.md#tracts), checked or not")),
  UNSEEN_ERRORS(
      ofEstimate(
          estimate -> Math.round(estimate.unseenInHomopolymers() + estimate.unseenInRepeats()),
          "The errors that `qv_adjusted` allows for in tracts where they would not show")),
  SAFE_EDITS(
      ofCalls(ErrorCalls::safeEdits, "The `PASS` records of `tracks/<name>.errors.vcf.gz`")
          .shown(
              Topic.ACCURACY,
              75,
              Unit.COUNT,
              "Safe edits",
              "Located errors whose correction is safe to apply.")),
  QV_SUPPORTED_SEQUENCES(
      ofEstimate(
          estimate -> estimate.supported().qv(),
          "`qv` without the sequences of which the reads lack most k-mers")),
  HOMOPOLYMER_ERRORS(ofType(ErrorType.HOMOPOLYMER)),
  TANDEM_REPEAT_ERRORS(ofType(ErrorType.TANDEM_REPEAT)),
  SUBSTITUTION_ERRORS(ofType(ErrorType.SUBSTITUTION)),
  INDEL_ERRORS(ofType(ErrorType.INDEL)),
  COMPLEX_ERRORS(ofType(ErrorType.COMPLEX));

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

  private static Definition ofEstimate(Function<ErrorEstimate, ?> value, String manual) {
    return Definition.of(
        "", "qv.tsv", row -> row.accuracy().map(BaseAccuracy::estimate), value, manual);
  }

  private static Definition ofType(ErrorType type) {
    return Definition.of(
        "located_by_type",
        "",
        row -> row.accuracy().flatMap(BaseAccuracy::calls),
        calls -> calls.located().getOrDefault(type, 0L),
        "The located errors of type `" + type.label() + "`");
  }

  private static Definition ofCalls(Function<ErrorCalls, ?> value, String manual) {
    return Definition.of(
        "", "qv.tsv", row -> row.accuracy().flatMap(BaseAccuracy::calls), value, manual);
  }
}
