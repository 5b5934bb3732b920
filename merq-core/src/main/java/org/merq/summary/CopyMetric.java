package org.merq.summary;

import com.google.gson.JsonObject;
import java.util.function.Function;
import org.merq.composition.ClassTotals;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.copies.CopyNumber;
import org.merq.eval.AssemblyResult;
import org.merq.io.Json;
import org.merq.run.Claim;

/** Copy number, and the sequences that stand out. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum CopyMetric implements Metric {
  FALSE_DUPLICATION_BASES(
      of(
              Unit.BASES,
              CopyNumber::duplicatedBases,
              "Bases in `tracks/<name>.false-dup.bed`. K-mers cannot tell which copy is the"
                  + " false one, so every copy is marked: purging would remove about half.")
          .listed(
              Topic.COPY_NUMBER,
              10,
              "Falsely duplicated",
              "Sequence with more copies in the assembly than the reads support; every copy counts.")),
  COLLAPSED_BASES(
      of(
              Unit.BASES,
              CopyNumber::collapsedBases,
              "Bases in `tracks/<name>.collapse.bed`. The sequence that is missing is at"
                  + " least as long.")
          .listed(
              Topic.COPY_NUMBER,
              20,
              "Collapsed",
              "Sequence with fewer copies in the assembly than the reads support.")),
  FALSE_DUPLICATION_KMERS(
      of(
          Unit.COUNT,
          copies -> copies.kmers().duplicated(),
          "Merqury's measure: of the distinct k-mers with a read count from 1 to below"
              + " 1.5 times the top of the one-copy curve, those that the assembly has twice or"
              + " more. It presumes one haplotype in each assembly.")),
  FALSE_DUPLICATION_RATE(
      of(Unit.SHARE, copies -> copies.kmers().rate(), "Their share of those k-mers")),
  MAX_HAPLOTYPE_COMPLETENESS(
      of(
              Unit.PERCENT,
              copies -> copies.reachable().ofHaplotype(),
              "The completeness, in percent, of a flawless assembly of one haplotype, which"
                  + " lacks the others' alleles, their sex chromosomes and what is not nuclear; `NA` if the [genome fit](profile.md) failed")
          .listed(
              Topic.COMPLETENESS,
              30,
              "Most for one haplotype",
              "The completeness of one perfect haplotype, which lacks the other haplotypes' variants.")),
  HAPLOTYPES(
      of(Unit.COUNT, CopyNumber::haplotypes, "How many haplotypes the assembly was found to hold")),
  DEPTH_PER_COPY(
      of(
          Unit.DEPTH,
          CopyNumber::depthPerCopy,
          "The read count that one copy in this assembly stands for")),
  MAX_GENOME_COMPLETENESS(
      of(
          Unit.PERCENT,
          copies -> copies.reachable().ofGenome(),
          "That of a flawless assembly of all haplotypes: 100, less the foreign, organelle and"
              + " artefact k-mers that this one lacks")),
  IS_ALTERNATE(
      of(
          Unit.TEXT,
          CopyNumber::alternate,
          "Whether it is the [alternate](copy-number.md#how-the-assemblies-relate) of a primary"
              + " assembly, and so not meant to be whole")),
  DEPTH_UNEVENNESS(
      of(
          Unit.SHARE,
          CopyNumber::unevenness,
          "The standard deviation of read depth along it that neither chance nor GC explains, as a"
              + " share of the mean; 0 unless it is plain")),
  CLASSES(
      Definition.of(
          "",
          "",
          Unit.TEXT,
          AssemblyResult::classes,
          CopyMetric::classes,
          "The `sequences` and `bases` of each class of `composition.tsv`, and the names of its five `longest`")),
  FLAGGED(
      Definition.of(
          "",
          "",
          Unit.TEXT,
          AssemblyResult::classes,
          CopyMetric::flagged,
          "The `sequences` and `bases` of each flag of `composition.tsv`"));

  private static final int NAMED_SEQUENCES = 5;

  private final Definition definition;

  CopyMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return switch (this) {
      case FALSE_DUPLICATION_BASES -> Claim.COPY_NUMBER;
      case COLLAPSED_BASES -> Claim.COLLAPSES;
      case FALSE_DUPLICATION_KMERS, FALSE_DUPLICATION_RATE -> Claim.DUPLICATED_KMERS;
      case MAX_HAPLOTYPE_COMPLETENESS, MAX_GENOME_COMPLETENESS -> Claim.REACHABLE_COMPLETENESS;
      default -> Claim.COUNTS;
    };
  }

  private static Definition of(Unit unit, Function<CopyNumber, ?> value, String manual) {
    return Definition.of("", "copy-number.tsv", unit, AssemblyResult::copies, value, manual);
  }

  private static JsonObject classes(SequenceClasses classes) {
    JsonObject json = new JsonObject();
    for (SequenceClass kind : SequenceClass.values()) {
      JsonObject totals = json(classes.totals(kind));
      Json.put(totals, "longest", classes.longest(kind, NAMED_SEQUENCES));
      json.add(kind.label(), totals);
    }
    return json;
  }

  private static JsonObject flagged(SequenceClasses classes) {
    JsonObject json = new JsonObject();
    classes.flagged().forEach((flag, totals) -> json.add(flag.label(), json(totals)));
    return json;
  }

  private static JsonObject json(ClassTotals totals) {
    return Json.object("sequences", totals.sequences(), "bases", totals.bases());
  }
}
