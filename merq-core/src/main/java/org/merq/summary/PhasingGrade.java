package org.merq.summary;

/** Grades the Hamming error. */
final class PhasingGrade implements GradeRule {
  @Override
  public Metric basis() {
    return PhasingMetric.HAMMING_ERROR_RATE;
  }

  @Override
  public Grade grade(Summary summary, Row row) {
    return Grade.of(row.get(PhasingMetric.HAMMING_ERROR_RATE), 0.005, 0.02, 0.1);
  }
}
