package org.merq.summary;

import java.util.function.Function;
import org.merq.accuracy.BaseAccuracy;
import org.merq.accuracy.edits.ErrorCalls;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.estimate.ErrorEstimate;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.run.Claim;

/** The adjusted QV and the located errors. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum AccuracyMetric implements Metric {
  QV_ADJUSTED(
      ofQv(
              AdjustedQv::value,
              "The QV corrected for the reads' depth and errors, and for unchecked tracts; `NA` if no error is left")
          .listed(
              Topic.ACCURACY,
              10,
              "Adjusted QV",
              "Base accuracy, corrected for thin reads and for tracts that they cannot check. 40 is one error in 10,000 bases, and"
                  + " each 10 more is ten times fewer.")),
  QV_LOWER_BOUND(
      ofQv(AdjustedQv::lowerBound, "The lower end of its 95% interval; always finite")
          .listed(
              Topic.ACCURACY,
              20,
              "QV at least",
              "The lower end of the adjusted QV's 95% interval.")),
  QV_UPPER_BOUND(
      ofQv(AdjustedQv::upperBound, "The upper end; `NA` if there may be no error at all")
          .listed(
              Topic.ACCURACY,
              30,
              "QV at most",
              "The upper end of the adjusted QV's 95% interval.")),
  QV_RESOLUTION(
      ofQv(
              AdjustedQv::resolution,
              "The lower bound that these reads would give a flawless assembly of this size")
          .listed(
              Topic.ACCURACY,
              50,
              "QV limit",
              "The highest QV that these reads could prove for an assembly of this size.")),
  LOCATED_ERRORS(
      ofCalls(
              ErrorCalls::locatedErrors,
              "The lines of `tracks/<name>.errors.bed`. At low depth only the sure errors are"
                  + " located, so count errors by `qv_adjusted`.")
          .listed(Topic.ACCURACY, 70, "Located errors", "Places with a probable base error.")),
  COVERAGE_HOLES(
      ofCalls(
              ErrorCalls::coverageHoles,
              "The lines of `tracks/<name>.holes.bed`: k-mers that the reads lack, possibly"
                  + " by chance")
          .listed(
              Topic.ACCURACY,
              80,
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
              Unit.COUNT,
              ErrorEstimate::uncheckedTracts,
              "The lines of `tracks/<name>.unchecked.bed`: homopolymers and tandem repeats whose length the evidence could not check")
          .listed(
              Topic.ACCURACY,
              90,
              "Unchecked tracts",
              "Homopolymers and tandem repeats whose length the evidence could not check. The adjusted QV allows for their errors.")),
  TRACTS(
      ofEstimate(
          Unit.COUNT, ErrorEstimate::tracts, "All [tracts](accuracy.md#tracts), checked or not")),
  UNSEEN_ERRORS(
      ofEstimate(
          Unit.COUNT,
          estimate -> Math.round(estimate.unseenInHomopolymers() + estimate.unseenInRepeats()),
          "The errors that `qv_adjusted` allows for in tracts where they would not show")),
  SAFE_EDITS(
      ofCalls(ErrorCalls::safeEdits, "The `PASS` records of `tracks/<name>.errors.vcf.gz`")
          .listed(
              Topic.ACCURACY,
              75,
              "Safe edits",
              "Located errors whose correction is safe to apply.")),
  QV_SUPPORTED_SEQUENCES(
      ofEstimate(
          Unit.QV,
          estimate -> estimate.supported().qv(),
          "`qv` without the sequences of which the reads lack most k-mers")),
  UNVERIFIED_BASES(
      ofEstimate(
              Unit.BASES,
              ErrorEstimate::unverifiedBases,
              "The bases of `tracks/<name>.unverified.bed`, which no evidence confirms or contradicts")
          .listed(
              Topic.ACCURACY,
              85,
              "Unverified",
              "Bases that no evidence confirms or contradicts, as in repeats and where the reads fail.")),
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

  @Override
  public Claim claim() {
    return switch (this) {
      case QV_ADJUSTED, QV_LOWER_BOUND, QV_UPPER_BOUND, QV_RESOLUTION -> Claim.QV;
      case QV_QUOTED, QV_QUOTED_IS_BOUND, UNSEEN_ERRORS -> Claim.QV;
      case QV_SUPPORTED_SEQUENCES -> Claim.PLAIN_QV;
      case SAFE_EDITS -> Claim.EDITS;
      case TRACTS -> Claim.COUNTS;
      default -> Claim.BASE_ERRORS;
    };
  }

  private static Definition ofQv(Function<AdjustedQv, ?> value, String manual) {
    return Definition.of(
        "", "qv.tsv", Unit.QV, row -> row.accuracy().map(BaseAccuracy::qv), value, manual);
  }

  private static Definition ofEstimate(Unit unit, Function<ErrorEstimate, ?> value, String manual) {
    return Definition.of(
        "", "qv.tsv", unit, row -> row.accuracy().map(BaseAccuracy::estimate), value, manual);
  }

  private static Definition ofType(ErrorType type) {
    return Definition.of(
        "located_by_type",
        "",
        Unit.COUNT,
        row -> row.accuracy().flatMap(BaseAccuracy::calls),
        calls -> calls.located().getOrDefault(type, 0L),
        "The located errors of type `" + type.label() + "`");
  }

  private static Definition ofCalls(Function<ErrorCalls, ?> value, String manual) {
    return Definition.of(
        "",
        "qv.tsv",
        Unit.COUNT,
        row -> row.accuracy().flatMap(BaseAccuracy::calls),
        value,
        manual);
  }
}
