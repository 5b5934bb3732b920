package org.merq.summary;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The one list of metrics. */
public final class Metrics {
  /** In the order of the JSON keys and of the columns; a table's new columns go at its end. */
  public static final ImmutableList<Metric> ALL =
      ImmutableList.<Metric>builder()
          .add(KmerMetric.values())
          .add(AccuracyMetric.values())
          .add(CopyMetric.values())
          .add(PurgeMetric.values())
          .add(PhasingMetric.values())
          .add(ContiguityMetric.values())
          .add(VersionMetric.values())
          .add(StandardsMetric.values())
          .add(StructureMetric.values())
          .build();

  /** Those that rest on the size of the genome. */
  static final ImmutableList<Metric> OF_GENOME_SIZE =
      ImmutableList.of(
          ContiguityMetric.CONTIG_NG50,
          ContiguityMetric.SCAFFOLD_NG50,
          PhasingMetric.BLOCK_NG50,
          PhasingMetric.BLOCK_NG50_ADJUSTED);

  /** The few figures that stand for an evaluation where there is room for one table. */
  private static final ImmutableList<Metric> HEADLINE =
      ImmutableList.of(
          KmerMetric.QV,
          AccuracyMetric.QV_ADJUSTED,
          AccuracyMetric.QV_LOWER_BOUND,
          KmerMetric.COMPLETENESS,
          KmerMetric.COMPLETENESS_ADJUSTED,
          AccuracyMetric.LOCATED_ERRORS,
          CopyMetric.FALSE_DUPLICATION_BASES,
          CopyMetric.COLLAPSED_BASES,
          ContiguityMetric.CONTIG_N50,
          StructureMetric.MISASSEMBLIES,
          StructureMetric.SUPPORTED_N50,
          StructureMetric.READ_SWITCHES,
          PhasingMetric.SWITCH_ERROR_RATE,
          PhasingMetric.HAMMING_ERROR_RATE,
          PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED,
          PhasingMetric.BLOCK_N50);

  private Metrics() {}

  /**
   * The headline figures that exist. The QV's lower bound is one only where it is the QV to quote,
   * and the adjusted completeness only where it differs.
   */
  public static List<Metric> headline(Summary summary) {
    boolean bounded =
        summary.rows().stream().anyMatch(row -> row.is(AccuracyMetric.QV_QUOTED_IS_BOUND));
    return HEADLINE.stream()
        .filter(
            metric -> summary.has(metric) && (bounded || metric != AccuracyMetric.QV_LOWER_BOUND))
        .filter(
            metric ->
                metric != KmerMetric.COMPLETENESS_ADJUSTED
                    || summary.cutoff() != summary.adjustedCutoff())
        .toList();
  }

  /** The metrics of these topics' tables, in order. */
  public static List<Metric> listed(Topic... topics) {
    Multimap<Integer, Metric> byRank = MultimapBuilder.treeKeys().arrayListValues().build();
    List<Metric> listed = new ArrayList<>();
    for (Topic topic : topics) {
      for (Metric metric : ALL) {
        metric
            .definition()
            .listing()
            .filter(line -> line.topic() == topic)
            .ifPresent(line -> byRank.put(line.rank(), metric));
      }
      listed.addAll(byRank.values());
      byRank.clear();
    }
    return listed;
  }

  /** By its key, alone or behind its group as in {@code phasing.blocks}. */
  public static Optional<Metric> byKey(String key) {
    return ALL.stream()
        .filter(
            one -> key.equals(one.key()) || key.equals(one.definition().group() + "." + one.key()))
        .findFirst();
  }
}
