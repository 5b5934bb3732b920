package org.merq.summary;

import java.util.Set;

/** Grades the misassemblies per 100 Mb. */
public final class StructureGrade implements GradeRule {
  private static final double PER_BASES = 1e8;

  /** Where the reads cannot tell of more than this share, finding little earns no praise. */
  private static final double MAX_UNSPANNED = 0.25;

  /** Whether the reads could check too little of an assembly to praise it. */
  public static boolean isMuchUnspanned(Row row) {
    return row.get(StructureMetric.UNSPANNED_BASES) > MAX_UNSPANNED * length(row);
  }

  @Override
  public Metric basis() {
    return StructureMetric.MISASSEMBLIES;
  }

  @Override
  public Grade grade(Summary summary, Row row) {
    Grade grade = Grade.of(PER_BASES * row.get(basis()) / length(row), 1, 10, 100);
    if (isMuchUnspanned(row)) {
      return grade.ifBlame();
    }
    return grade == Grade.EXCELLENT && row.get(StructureMetric.MISJOINS) > 0 ? Grade.GOOD : grade;
  }

  @Override
  public Set<String> doubts() {
    return Set.of("check-reads-short", "check-reads-noisy", "check-reads-few");
  }

  private static double length(Row row) {
    return row.get(KmerMetric.TOTAL_KMERS);
  }
}
