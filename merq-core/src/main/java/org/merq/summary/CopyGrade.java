package org.merq.summary;

import java.util.Set;

/** Grades the share of an assembly that has the wrong number of copies. */
public final class CopyGrade implements GradeRule {
  public static double miscopied(Row row) {
    return (row.get(CopyMetric.FALSE_DUPLICATION_BASES) + row.get(CopyMetric.COLLAPSED_BASES))
        / row.get(KmerMetric.TOTAL_KMERS);
  }

  @Override
  public Metric basis() {
    return CopyMetric.COLLAPSED_BASES;
  }

  /** Short sequences hide faults, so they can earn blame but no praise. */
  @Override
  public Grade grade(Summary summary, Row row) {
    Grade grade = Grade.of(miscopied(row), 0.002, 0.01, 0.05);
    return summary.warns("fragmented-assembly") ? grade.ifBlame() : grade;
  }

  @Override
  public Set<String> doubts() {
    return Set.of("uneven-depth", "profile-uncertain", "pooled-reads", "hi-c-reads");
  }
}
