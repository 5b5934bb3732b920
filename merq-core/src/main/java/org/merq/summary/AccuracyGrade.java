package org.merq.summary;

import java.util.Set;

/** Grades the QV to quote. */
final class AccuracyGrade implements GradeRule {
  @Override
  public Metric basis() {
    return AccuracyMetric.QV_QUOTED;
  }

  /**
   * As shown, so that a QV that reads 40.0 is good. A low bound does not prove a low QV, nor does
   * one that foreign sequences lower.
   */
  @Override
  public Grade grade(Summary summary, Row row) {
    Grade grade = Grade.of(-Math.rint(10 * row.get(AccuracyMetric.QV_QUOTED)) / 10, -50, -40, -30);
    return row.is(AccuracyMetric.QV_QUOTED_IS_BOUND) || summary.warns("unsupported-sequences")
        ? grade.ifPraise()
        : grade;
  }

  @Override
  public Set<String> doubts() {
    return Set.of("pooled-reads", "hi-c-reads", "repeated-reads", "polished-with-these-reads");
  }
}
