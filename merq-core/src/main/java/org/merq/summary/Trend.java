package org.merq.summary;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;

/** How a figure has moved from one assembly or evaluation to another. */
public enum Trend {
  BETTER,
  WORSE,
  /** Within the noise, or for a QV, within the intervals. */
  SAME,
  /** It is absent, in doubt or of other evidence on one side, or no direction is the good one. */
  NOT_JUDGED;

  private static final ImmutableSet<Metric> MORE_IS_BETTER =
      ImmutableSet.of(
          KmerMetric.QV,
          KmerMetric.COMPLETENESS,
          KmerMetric.COMPLETENESS_ADJUSTED,
          PhasingMetric.BLOCK_N50,
          PhasingMetric.BLOCK_NG50,
          PhasingMetric.BLOCK_N50_ADJUSTED,
          ContiguityMetric.SCAFFOLD_N50,
          ContiguityMetric.SCAFFOLD_NG50,
          ContiguityMetric.SCAFFOLD_AUN,
          ContiguityMetric.CONTIG_N50,
          ContiguityMetric.CONTIG_NG50,
          ContiguityMetric.CONTIG_AUN,
          ContiguityMetric.CHROMOSOME_SHARE,
          ContiguityMetric.TELOMERES,
          ContiguityMetric.T2T_SEQUENCES,
          ContiguityMetric.GAPLESS_T2T_SEQUENCES,
          StructureMetric.SUPPORTED_N50,
          StructureMetric.READ_PHASE_N50,
          StandardsMetric.BUSCO_COMPLETE,
          StandardsMetric.BUSCO_SINGLE);

  private static final ImmutableSet<Metric> LESS_IS_BETTER =
      ImmutableSet.of(
          KmerMetric.ASSEMBLY_ONLY_KMERS,
          AccuracyMetric.LOCATED_ERRORS,
          CopyMetric.FALSE_DUPLICATION_BASES,
          CopyMetric.COLLAPSED_BASES,
          PhasingMetric.SWITCH_ERROR_RATE,
          PhasingMetric.HAMMING_ERROR_RATE,
          PhasingMetric.SWITCH_ERROR_RATE_ADJUSTED,
          PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED,
          PhasingMetric.LONG_SWITCHES,
          ContiguityMetric.SCAFFOLDS,
          ContiguityMetric.SCAFFOLD_L50,
          ContiguityMetric.SCAFFOLD_L90,
          ContiguityMetric.CONTIGS,
          ContiguityMetric.CONTIG_L50,
          ContiguityMetric.CONTIG_L90,
          ContiguityMetric.GAPS,
          ContiguityMetric.INTERNAL_TELOMERES,
          StructureMetric.MISASSEMBLIES,
          StructureMetric.MISJOINS,
          StructureMetric.READ_SWITCHES,
          StandardsMetric.BUSCO_DUPLICATED,
          StandardsMetric.BUSCO_FRAGMENTED,
          StandardsMetric.BUSCO_MISSING);

  /** Polishing alone moves lengths and counts by up to this share. */
  private static final double RELATIVE_NOISE = 0.01;

  /** Which of its two alleles an assembly has at a few sites moves a percentage by this much. */
  private static final double PERCENT_NOISE = 0.1;

  /**
   * The ends of a stretch of wrong depth, and the rate of false markers, are known to about this.
   */
  private static final double ESTIMATE_NOISE = 0.1;

  /** Twice the shortest fault of copy number that is reported. */
  private static final double DEPTH_NOISE_BASES = 1000;

  /** Judges two rows of the same evidence, whose k-mers have length {@code k}. */
  static Trend of(Metric metric, Row before, Row after, double k) {
    if (!before.has(metric) || !after.has(metric)) {
      return NOT_JUDGED;
    }
    if (metric == AccuracyMetric.QV_QUOTED || metric == AccuracyMetric.QV_ADJUSTED) {
      boolean bounded =
          before.is(AccuracyMetric.QV_QUOTED_IS_BOUND)
              || after.is(AccuracyMetric.QV_QUOTED_IS_BOUND);
      return isAbove(after, before)
          ? BETTER
          : isAbove(before, after) ? WORSE : bounded ? NOT_JUDGED : SAME;
    }
    boolean otherGenes =
        metric instanceof StandardsMetric
            && !before
                .text(StandardsMetric.BUSCO_LINEAGE)
                .equals(after.text(StandardsMetric.BUSCO_LINEAGE));
    if (otherGenes || !(MORE_IS_BETTER.contains(metric) || LESS_IS_BETTER.contains(metric))) {
      return NOT_JUDGED;
    }
    double change = after.get(metric) - before.get(metric);
    boolean ofErrors = metric == KmerMetric.QV || metric == KmerMetric.ASSEMBLY_ONLY_KMERS;
    if (before.show(metric).equals(after.show(metric))
        || Math.abs(change) <= noise(metric, Math.max(before.get(metric), after.get(metric)))
        || (ofErrors && haveOneErrorRate(before, after, k))) {
      return SAME;
    }
    return (change > 0) == MORE_IS_BETTER.contains(metric) ? BETTER : WORSE;
  }

  /** The largest change that says nothing about which assembly is the better. */
  private static double noise(Metric metric, double larger) {
    if (metric instanceof CopyMetric) {
      return Math.max(DEPTH_NOISE_BASES, ESTIMATE_NOISE * larger);
    }
    return switch (metric.unit()) {
      case QV -> 0;
      case PERCENT, SHARE ->
          metric instanceof PhasingMetric
              ? ESTIMATE_NOISE * larger
              : PERCENT_NOISE / (metric.unit() == Unit.SHARE ? 100 : 1);
      default -> RELATIVE_NOISE * larger;
    };
  }

  /**
   * Whether the errors, of k k-mers each, are split between the two as their sizes are, to within
   * two standard errors of a binomial.
   */
  private static boolean haveOneErrorRate(Row before, Row after, double k) {
    double first = before.get(KmerMetric.ASSEMBLY_ONLY_KMERS) / k;
    double errors = first + after.get(KmerMetric.ASSEMBLY_ONLY_KMERS) / k;
    double share =
        before.get(KmerMetric.TOTAL_KMERS)
            / (before.get(KmerMetric.TOTAL_KMERS) + after.get(KmerMetric.TOTAL_KMERS));
    return Math.abs(first - share * errors) <= 2 * Math.sqrt(errors * share * (1 - share));
  }

  /** An interval without an upper end lies below none. */
  private static boolean isAbove(Row one, Row other) {
    return one.get(AccuracyMetric.QV_LOWER_BOUND) > other.get(AccuracyMetric.QV_UPPER_BOUND);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
