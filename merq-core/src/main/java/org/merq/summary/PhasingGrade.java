package org.merq.summary;

import java.util.Set;

/** Grades the Hamming error. */
final class PhasingGrade implements GradeRule {
  /** The adjusted rate, or the plain one in the folders of release 1.0.0. */
  private static Metric graded(Row row) {
    return row.lists(PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED)
        ? PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED
        : PhasingMetric.HAMMING_ERROR_RATE;
  }

  @Override
  public Metric basis() {
    return PhasingMetric.HAMMING_ERROR_RATE;
  }

  @Override
  public Grade grade(Summary summary, Row row) {
    return Grade.of(row.get(graded(row)), 0.005, 0.02, 0.1);
  }

  @Override
  public Set<String> doubts() {
    return Set.of("few-markers", "thin-parent", "doubtful-parent");
  }
}
