package org.merq.summary;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;

/** How a figure has moved from one assembly or evaluation to another. */
public enum Trend {
  BETTER,
  WORSE,
  /** Equal as shown, or for a QV, within the intervals. */
  SAME,
  /** It is absent or in doubt on one side, or neither direction is the good one. */
  NOT_JUDGED;

  private static final ImmutableSet<Metric> MORE_IS_BETTER =
      ImmutableSet.of(
          KmerMetric.QV,
          KmerMetric.COMPLETENESS,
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

  static Trend of(Metric metric, Row before, Row after) {
    if (!before.has(metric) || !after.has(metric)) {
      return NOT_JUDGED;
    }
    if (metric == AccuracyMetric.QV_QUOTED || metric == AccuracyMetric.QV_ADJUSTED) {
      return isAbove(after, before) ? BETTER : isAbove(before, after) ? WORSE : SAME;
    }
    boolean otherGenes =
        metric instanceof StandardsMetric
            && !before
                .text(StandardsMetric.BUSCO_LINEAGE)
                .equals(after.text(StandardsMetric.BUSCO_LINEAGE));
    if (otherGenes || !(MORE_IS_BETTER.contains(metric) || LESS_IS_BETTER.contains(metric))) {
      return NOT_JUDGED;
    }
    if (before.show(metric).equals(after.show(metric))) {
      return SAME;
    }
    return (after.get(metric) > before.get(metric)) == MORE_IS_BETTER.contains(metric)
        ? BETTER
        : WORSE;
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
