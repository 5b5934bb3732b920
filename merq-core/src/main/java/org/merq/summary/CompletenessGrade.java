package org.merq.summary;

/** Grades the completeness against what the assembly could hold. */
public final class CompletenessGrade implements GradeRule {
  /** Whether the assembly is known to lack some haplotype's variants by its nature. */
  public static boolean isPartOfGenome(Summary summary, Row row) {
    return row.has(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS)
        && row.get(CopyMetric.HAPLOTYPES) < summary.profile().number("ploidy");
  }

  @Override
  public Metric basis() {
    return KmerMetric.COMPLETENESS;
  }

  @Override
  public Grade grade(Summary summary, Row row) {
    // An alternate is there to make the primary assembly whole.
    if (row.is(CopyMetric.IS_ALTERNATE)) {
      return grade(summary, summary.whole());
    }
    double most =
        row.has(CopyMetric.MAX_GENOME_COMPLETENESS)
            ? row.get(CopyMetric.MAX_GENOME_COMPLETENESS)
            : 100;
    if (isPartOfGenome(summary, row)) {
      // The fit misjudges the other haplotypes' alleles in such reads.
      if (summary.warns("uneven-depth") || summary.warns("pooled-reads")) {
        return Grade.UNKNOWN;
      }
      most = row.get(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS);
    }
    Grade grade = Grade.of(1 - row.get(KmerMetric.COMPLETENESS) / most, 0.01, 0.05, 0.1);
    // Without a fit, what is missing may be just the other haplotype.
    return row.has(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS) ? grade : grade.ifPraise();
  }
}
