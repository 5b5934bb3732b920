package org.merq.summary;

import com.google.gson.JsonObject;
import java.util.function.Function;
import org.merq.composition.SequenceFlags;
import org.merq.copies.CopyNumber;
import org.merq.eval.AssemblyResult;
import org.merq.io.Json;

/** Copy number, and the sequences that stand out. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum CopyMetric implements Metric {
  FALSE_DUPLICATION_BASES(
      of(
              CopyNumber::duplicatedBases,
              "Bases in `tracks/<name>.false-dup.bed`. K-mers cannot tell which copy is the"
                  + " false one, so every copy is marked: purging would remove about half.")
          .shown(
              Topic.COPY_NUMBER,
              10,
              Unit.BASES,
              "Falsely duplicated",
              "Sequence with more copies in the assembly than the reads support; every copy counts.")),
  COLLAPSED_BASES(
      of(
              CopyNumber::collapsedBases,
              "Bases in `tracks/<name>.collapse.bed`. The sequence that is missing is at"
                  + " least as long.")
          .shown(
              Topic.COPY_NUMBER,
              20,
              Unit.BASES,
              "Collapsed",
              "Sequence with fewer copies in the assembly than the reads support.")),
  FALSE_DUPLICATION_KMERS(
      of(
          copies -> copies.kmers().duplicated(),
          "Merqury's measure: of the distinct k-mers with a read count from 1 to below"
              + " 1.5 times the top of the one-copy curve, those that the assembly has twice or"
              + " more. It presumes one haplotype in each assembly.")),
  FALSE_DUPLICATION_RATE(of(copies -> copies.kmers().rate(), "Their share of those k-mers")),
  MAX_HAPLOTYPE_COMPLETENESS(
      of(
              CopyNumber::reachableCompleteness,
              "The completeness, in percent, of a flawless assembly of one haplotype, which"
                  + " lacks the others' alleles; `NA` if the [genome fit](profile.md) failed")
          .shown(
              Topic.COMPLETENESS,
              30,
              Unit.PERCENT,
              "Most for one haplotype",
              "The completeness of one perfect haplotype, which lacks the other haplotypes' variants.")),
  HAPLOTYPES(of(CopyNumber::haplotypes, "How many haplotypes the assembly was found to hold")),
  DEPTH_PER_COPY(
      of(CopyNumber::depthPerCopy, "The read count that one copy in this assembly stands for")),
  FLAGGED(
      Definition.of(
          "",
          "",
          AssemblyResult::flags,
          CopyMetric::flagged,
          "The `sequences` and `bases` of each flag of `composition.tsv`"));

  private final Definition definition;

  CopyMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition of(Function<CopyNumber, ?> value, String manual) {
    return Definition.of("", "copy-number.tsv", AssemblyResult::copies, value, manual);
  }

  private static JsonObject flagged(SequenceFlags flags) {
    JsonObject json = new JsonObject();
    flags
        .totals()
        .forEach(
            (flag, total) ->
                json.add(
                    flag.label(),
                    Json.object("sequences", total.sequences(), "bases", total.bases())));
    return json;
  }
}
