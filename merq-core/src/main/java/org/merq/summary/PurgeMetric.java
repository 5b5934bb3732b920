package org.merq.summary;

import java.util.function.ToLongFunction;
import org.merq.eval.AssemblyResult;
import org.merq.purge.Redundancy;
import org.merq.run.Claim;

/** The spare copies of false duplications. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum PurgeMetric implements Metric {
  PURGEABLE_BASES(
      of(
              Redundancy::purgeableBases,
              "What [`merq fix --purge`](fix.md) would remove: the `drop` rows of"
                  + " `tracks/<name>.purge.bed`. This and the next three are `NA` if a file holds"
                  + " several haplotypes in full.")
          .listed(
              Topic.COPY_NUMBER,
              15,
              "Safe to purge",
              "Haplotigs and end overlaps of 1 kb or more that merq fix would remove; one copy of each counts.")),
  HAPLOTIG_BASES(of(Redundancy::haplotigBases, "Of these, whole contigs")),
  OVERLAP_BASES(of(Redundancy::overlapBases, "Of these, the ends of contigs")),
  UNPURGEABLE_BASES(
      of(
          Redundancy::keptBases,
          "Spare copies that stay, as they lie inside a contig or hold k-mers that would be lost"));

  private final Definition definition;

  PurgeMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return Claim.PURGE;
  }

  private static Definition of(ToLongFunction<Redundancy> bases, String manual) {
    return Definition.of(
        "",
        "copy-number.tsv",
        Unit.BASES,
        AssemblyResult::redundancy,
        found -> found.measured() ? (Number) bases.applyAsLong(found) : (Number) Double.NaN,
        manual);
  }
}
