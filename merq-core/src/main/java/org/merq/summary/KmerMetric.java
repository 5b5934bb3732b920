package org.merq.summary;

import java.util.Optional;
import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.evidence.Support;

/** Merqury's QV and completeness, which every evaluation has. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum KmerMetric implements Metric {
  ASSEMBLY_ONLY_KMERS(
      ofSupport(Support::unsupported, "The k-mers that the reads lack, each as often as it occurs")
          .shown(
              Topic.ACCURACY,
              60,
              Unit.COUNT,
              "Unsupported k-mers",
              "The assembly's k-mers that are in no read. One wrong base makes about k of them.")),
  TOTAL_KMERS(
      ofSupport(Support::total, "All k-mers, each as often as it occurs")
          .shown(
              Topic.COMPLETENESS,
              10,
              Unit.BASES,
              "Size",
              "The assembly's k-mers: about its length without gaps.")),
  QV(
      ofSupport(Support::qv, "[Merqury's QV](methods.md#qv); `NA` if no k-mer is unsupported")
          .shown(
              Topic.ACCURACY,
              40,
              Unit.QV,
              "Plain QV",
              "Merqury's QV, which takes every k-mer that the reads lack for an error. Compare this one"
                  + " with published values.")),
  ERROR_RATE(ofSupport(Support::errorRate, "The chance that a base is wrong, by the same formula")),
  RELIABLE_FOUND(
      ofSpectrum(
          row -> row.spectrum().foundAbove(row.cutoff()),
          "The reads' reliable distinct k-mers that the assembly has")),
  RELIABLE_TOTAL(ofSpectrum(row -> row.spectrum().totalAbove(row.cutoff()), "All of them")),
  COMPLETENESS(
      ofSpectrum(
              row -> row.spectrum().completeness(row.cutoff()),
              "The first as a percentage of the second")
          .shown(
              Topic.COMPLETENESS,
              20,
              Unit.PERCENT,
              "Completeness",
              "The share of the reads' reliable k-mers that the assembly holds."));

  private final Definition definition;

  KmerMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition ofSupport(Function<Support, ?> value, String manual) {
    return Definition.of("", "qv.tsv", row -> Optional.of(row.support()), value, manual);
  }

  private static Definition ofSpectrum(Function<AssemblyResult, ?> value, String manual) {
    return Definition.of("", "completeness.tsv", Optional::of, value, manual);
  }
}
