package org.merq.summary;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.List;
import org.merq.run.Warning;

/** The grades of a summary. docs/results.md lists the thresholds. */
public record Assessment(Summary summary) {
  /** For each graded topic, a metric that a summary lists exactly if its analysis ran. */
  private static final ImmutableMap<Topic, Metric> BASES =
      ImmutableMap.of(
          Topic.ACCURACY, AccuracyMetric.QV_QUOTED,
          Topic.COMPLETENESS, KmerMetric.COMPLETENESS,
          Topic.COPY_NUMBER, CopyMetric.COLLAPSED_BASES,
          Topic.PHASING, PhasingMetric.HAMMING_ERROR_RATE,
          Topic.STRUCTURE, StructureMetric.MISASSEMBLIES);

  /** Where the reads cannot tell of more than this share, finding little earns no praise. */
  private static final double MAX_UNSPANNED = 0.25;

  /** The share of an assembly that has the wrong number of copies. */
  public static double miscopied(Row row) {
    return (row.get(CopyMetric.FALSE_DUPLICATION_BASES) + row.get(CopyMetric.COLLAPSED_BASES))
        / row.get(KmerMetric.TOTAL_KMERS);
  }

  /** Whether long reads could check too little of an assembly to praise it. */
  public static boolean isMuchUnspanned(Row row) {
    return row.get(StructureMetric.UNSPANNED_BASES)
        > MAX_UNSPANNED * row.get(KmerMetric.TOTAL_KMERS);
  }

  /** Whether the assembly is known to lack some haplotype's variants by its nature. */
  public boolean isPartOfGenome(Row row) {
    return row.has(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS)
        && row.get(CopyMetric.HAPLOTYPES) < summary.profile().number("ploidy");
  }

  public Trust trust() {
    if (summary.assemblies().stream()
        .allMatch(row -> summary.warnings(row).anyMatch(Warning::isFatal))) {
      return Trust.NONE;
    }
    return summary.warnings().isEmpty() ? Trust.FULL : Trust.WITH_CARE;
  }

  /** The graded topics whose analyses ran. */
  public List<Topic> topics() {
    return List.copyOf(Maps.filterValues(BASES, summary.assemblies().get(0)::lists).keySet());
  }

  /** That of the worst assembly; unknown if that of any is. */
  public Grade grade(Topic topic) {
    return Collections.max(summary.assemblies().stream().map(row -> grade(topic, row)).toList());
  }

  public Grade grade(Topic topic, Row row) {
    Grade grade =
        switch (topic) {
          case ACCURACY -> accuracy(row);
          case COMPLETENESS -> completeness(row);
          case COPY_NUMBER -> Grade.of(miscopied(row), 0.002, 0.01, 0.05);
          case PHASING ->
              Grade.of(row.get(PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED), 0.005, 0.02, 0.1);
          case STRUCTURE -> structure(row);
          case CONTIGUITY -> Grade.UNKNOWN;
        };
    return switch (summary.doubt(topic.claims().get(0), row)) {
      case NONE -> grade;
      case LOWERED -> grade.ifPraise();
      case UNGRADED, WITHHELD -> Grade.UNKNOWN;
    };
  }

  /** As shown, so that a QV that reads 40.0 is good. A low bound does not prove a low QV. */
  private static Grade accuracy(Row row) {
    Grade grade = Grade.of(-Math.rint(10 * row.get(AccuracyMetric.QV_QUOTED)) / 10, -50, -40, -30);
    return row.is(AccuracyMetric.QV_QUOTED_IS_BOUND) ? grade.ifPraise() : grade;
  }

  /** Against what the assembly could hold. An alternate is there to make the primary whole. */
  private Grade completeness(Row row) {
    if (row.is(CopyMetric.IS_ALTERNATE)) {
      return completeness(summary.whole());
    }
    Metric reachable =
        isPartOfGenome(row)
            ? CopyMetric.MAX_HAPLOTYPE_COMPLETENESS
            : CopyMetric.MAX_GENOME_COMPLETENESS;
    double most = row.has(reachable) ? row.get(reachable) : 100;
    Grade grade = Grade.of(1 - row.get(KmerMetric.completeness(row)) / most, 0.01, 0.05, 0.1);
    // Without a fit, what is missing may be just the other haplotype.
    return row.has(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS) ? grade : grade.ifPraise();
  }

  /** By the misassemblies per 100 Mb. */
  private static Grade structure(Row row) {
    double faults = row.get(StructureMetric.MISASSEMBLIES);
    Grade grade = Grade.of(1e8 * faults / row.get(KmerMetric.TOTAL_KMERS), 1, 10, 100);
    if (isMuchUnspanned(row)) {
      return grade.ifBlame();
    }
    return grade == Grade.EXCELLENT && row.get(StructureMetric.MISJOINS) > 0 ? Grade.GOOD : grade;
  }
}
