package org.merq.summary;

import java.util.Optional;
import java.util.function.Function;
import org.merq.contiguity.AssemblyStats;
import org.merq.contiguity.GeneContent;
import org.merq.eval.AssemblyResult;
import org.merq.run.Claim;

/** What genome notes state beside merq's own figures: the EBP code, and BUSCO's findings. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum StandardsMetric implements Metric {
  EBP_CODE(
      Definition.of(
          "",
          "",
          Unit.TEXT,
          StandardsMetric::ebpCode,
          code -> code,
          "The Earth BioGenome Project's code of contig N50, scaffold N50 and `qv_quoted`")),
  BUSCO_LINEAGE(
      genes(
          found -> found.lineage().<Object>map(name -> name).orElse(Double.NaN),
          Unit.TEXT,
          "Gene set",
          "The lineage whose conserved genes BUSCO or compleasm looked for")),
  BUSCO_GENES(genes(GeneContent::genes, Unit.COUNT, "Genes", "The genes in that set")),
  BUSCO_COMPLETE(
      genes(GeneContent::complete, Unit.SHARE, "Complete genes", "The share found whole")),
  BUSCO_SINGLE(
      genes(GeneContent::single, Unit.SHARE, "Single-copy genes", "The share found whole, once")),
  BUSCO_DUPLICATED(
      genes(
          GeneContent::duplicated,
          Unit.SHARE,
          "Duplicated genes",
          "The share found whole, twice or more")),
  BUSCO_FRAGMENTED(
      genes(GeneContent::fragmented, Unit.SHARE, "Fragmented genes", "The share found in part")),
  BUSCO_MISSING(genes(GeneContent::missing, Unit.SHARE, "Missing genes", "The share not found"));

  /** Genes come after the k-mers' figures. */
  private static final int RANK = 900;

  private final Definition definition;

  StandardsMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return this == EBP_CODE ? Claim.QV : Claim.COUNTS;
  }

  private static Optional<Object> ebpCode(AssemblyResult result) {
    return result
        .stats()
        .flatMap(
            stats ->
                AccuracyMetric.QV_QUOTED
                    .of(result)
                    .map(qv -> stats.ebpCode(((Number) qv).doubleValue()))
                    .map(code -> code.<Object>map(text -> text).orElse(Double.NaN)));
  }

  private static Definition genes(
      Function<GeneContent, ?> value, Unit unit, String title, String meaning) {
    return Definition.of(
            "", "", unit, row -> row.stats().flatMap(AssemblyStats::genes), value, meaning)
        .listed(Topic.COMPLETENESS, RANK, title, meaning + ".");
  }
}
