package org.merq.summary;

import java.util.OptionalLong;
import java.util.function.Function;
import org.merq.contiguity.AssemblyStats;
import org.merq.contiguity.Lengths;
import org.merq.contiguity.Motif;
import org.merq.contiguity.Telomeres;
import org.merq.eval.AssemblyResult;
import org.merq.io.Json;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.WarningCode;

/** Lengths, gaps and telomeres, which need no reads. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum ContiguityMetric implements Metric {
  TOTAL_LENGTH(
      scaffolds(Lengths::sum), Unit.BASES, "Total length", "The bases of all sequences, with gaps"),
  SCAFFOLDS(scaffolds(Lengths::count), Unit.COUNT, "Scaffolds", "The sequences"),
  CONTIGS(contigs(Lengths::count), Unit.COUNT, "Contigs", "The stretches between gaps"),
  GAPS(
      stats -> stats.contiguity().gaps().count(),
      Unit.COUNT,
      "Gaps",
      "Runs of N or X, even of one base or at an end"),
  GAP_LENGTH(
      stats -> stats.contiguity().gaps().sum(), Unit.BASES, "Gap length", "The bases in gaps"),
  LONGEST_SCAFFOLD(
      scaffolds(Lengths::longest), Unit.BASES, "Longest scaffold", "The longest sequence's length"),
  SCAFFOLD_N50(
      scaffolds(Lengths::n50),
      Unit.BASES,
      "Scaffold N50",
      "Scaffolds this long or longer make up half of the total length"),
  SCAFFOLD_NG50(
      stats -> stats.ng50(stats.contiguity().scaffolds()),
      Unit.BASES,
      "Scaffold NG50",
      "Scaffolds this long or longer make up half of the genome"),
  SCAFFOLD_L50(
      scaffolds(lengths -> lengths.lx(50)),
      Unit.COUNT,
      "Scaffold L50",
      "The fewest scaffolds that make up half of the total length"),
  SCAFFOLD_L90(
      scaffolds(lengths -> lengths.lx(90)),
      Unit.COUNT,
      "Scaffold L90",
      "The fewest scaffolds that make up 90% of the total length"),
  SCAFFOLD_AUN(
      scaffolds(Lengths::aun),
      Unit.BASES,
      "Scaffold auN",
      "The length of the scaffold that a base lies in, on average"),
  LONGEST_CONTIG(
      contigs(Lengths::longest), Unit.BASES, "Longest contig", "The longest stretch without a gap"),
  CONTIG_N50(
      contigs(Lengths::n50),
      Unit.BASES,
      "Contig N50",
      "Contigs this long or longer make up half of all contigs' length"),
  CONTIG_NG50(
      stats -> stats.ng50(stats.contiguity().contigs()),
      Unit.BASES,
      "Contig NG50",
      "Contigs this long or longer make up half of the genome"),
  CONTIG_L50(
      contigs(lengths -> lengths.lx(50)),
      Unit.COUNT,
      "Contig L50",
      "The fewest contigs that make up half of all contigs' length"),
  CONTIG_L90(
      contigs(lengths -> lengths.lx(90)),
      Unit.COUNT,
      "Contig L90",
      "The fewest contigs that make up 90% of all contigs' length"),
  CONTIG_AUN(
      contigs(Lengths::aun),
      Unit.BASES,
      "Contig auN",
      "The length of the contig that a base lies in, on average"),
  GC(
      stats -> stats.contiguity().bases().gc().orElse(Double.NaN),
      Unit.SHARE,
      "GC",
      "The share of G and C among A, C, G and T"),
  CHROMOSOME_SHARE(
      stats -> stats.chromosomeShare().orElse(Double.NaN),
      Unit.SHARE,
      "In chromosomes",
      "The share of the total length in the longest scaffolds, one for each chromosome"),
  TELOMERE_MOTIF(
      telomeres(found -> found.motif().<Object>map(Motif::toString).orElse(Double.NaN)),
      Unit.TEXT,
      "Telomere motif",
      "The telomeres' repeat, on its G-rich strand"),
  TELOMERES(
      telomeres(Telomeres::ends), Unit.COUNT, "Telomeres", "The scaffolds' ends that have one"),
  T2T_SEQUENCES(
      telomeres(Telomeres::t2tSequences),
      Unit.COUNT,
      "T2T scaffolds",
      "Scaffolds with a telomere at both ends"),
  GAPLESS_T2T_SEQUENCES(
      telomeres(Telomeres::gaplessT2tSequences),
      Unit.COUNT,
      "T2T without gaps",
      "Scaffolds with a telomere at both ends and no gap"),
  INTERNAL_TELOMERES(
      telomeres(Telomeres::internal),
      Unit.COUNT,
      "Internal telomeres",
      "Telomeric tracts inside a scaffold or on the wrong strand: possible misjoins");

  private static final String GROUP = "contiguity";

  private final Function<AssemblyStats, ?> value;
  private final Definition definition;

  ContiguityMetric(Function<AssemblyStats, ?> measure, Unit unit, String title, String meaning) {
    value =
        measure.andThen(
            (Object found) -> found instanceof OptionalLong some ? Definition.orNaN(some) : found);
    definition =
        Definition.of(GROUP, "contiguity.tsv", unit, AssemblyResult::stats, value, meaning)
            .listed(Topic.CONTIGUITY, 0, title, meaning + ".");
  }

  /** The row of an assembly that was measured without reads. */
  public static Row rowOf(String name, AssemblyStats stats, boolean masked) {
    Row row = new Row(new Values(Json.object("name", name)));
    for (ContiguityMetric metric : values()) {
      boolean withheld = masked && WarningCode.HARD_MASKED.doubt(metric.claim()) == Doubt.WITHHELD;
      row.put(metric, withheld ? Double.NaN : metric.value.apply(stats));
    }
    return row;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return switch (this) {
      case CONTIGS,
          GAPS,
          GAP_LENGTH,
          LONGEST_CONTIG,
          CONTIG_N50,
          CONTIG_NG50,
          CONTIG_L50,
          CONTIG_L90,
          CONTIG_AUN ->
          Claim.CONTIGUITY;
      // A mask covers simple repeats too.
      case TELOMERES, T2T_SEQUENCES, GAPLESS_T2T_SEQUENCES, INTERNAL_TELOMERES -> Claim.CONTIGUITY;
      default -> Claim.COUNTS;
    };
  }

  private static Function<AssemblyStats, ?> scaffolds(Function<Lengths, ?> value) {
    return stats -> value.apply(stats.contiguity().scaffolds());
  }

  private static Function<AssemblyStats, ?> contigs(Function<Lengths, ?> value) {
    return stats -> value.apply(stats.contiguity().contigs());
  }

  private static Function<AssemblyStats, ?> telomeres(Function<Telomeres, ?> value) {
    return stats -> value.apply(stats.contiguity().telomeres());
  }
}
