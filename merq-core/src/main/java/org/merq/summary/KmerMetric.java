package org.merq.summary;

import java.util.Optional;
import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.evidence.Support;
import org.merq.run.Claim;

/** Merqury's QV and completeness, which every evaluation has. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum KmerMetric implements Metric {
  ASSEMBLY_ONLY_KMERS(
      ofSupport(
              Unit.COUNT,
              Support::unsupported,
              "The k-mers that the reads lack, each as often as it occurs")
          .listed(
              Topic.ACCURACY,
              60,
              "Unsupported k-mers",
              "The assembly's k-mers that are in no read. One wrong base makes about k of them.")),
  TOTAL_KMERS(
      ofSupport(Unit.BASES, Support::total, "All k-mers, each as often as it occurs")
          .listed(
              Topic.COMPLETENESS,
              10,
              "Size",
              "The assembly's k-mers: about its length without gaps.")),
  QV(
      ofSupport(
              Unit.QV,
              Support::qv,
              "[Merqury's QV](methods.md#qv); `NA` if no k-mer is unsupported")
          .listed(
              Topic.ACCURACY,
              40,
              "Plain QV",
              "Merqury's QV, which takes every k-mer that the reads lack for an error. Compare this one"
                  + " with published values.")),
  ERROR_RATE(
      ofSupport(
          Unit.SHARE, Support::errorRate, "The chance that a base is wrong, by the same formula")),
  RELIABLE_FOUND(
      ofSpectrum(
          Unit.COUNT,
          row -> row.spectrum().foundAbove(row.cutoffs().plain()),
          "The reads' reliable distinct k-mers that the assembly has")),
  RELIABLE_TOTAL(
      ofSpectrum(
          Unit.COUNT, row -> row.spectrum().totalAbove(row.cutoffs().plain()), "All of them")),
  COMPLETENESS(
      ofSpectrum(
              Unit.PERCENT,
              row -> row.spectrum().completeness(row.cutoffs().plain()),
              "The first as a percentage of the second")
          .listed(
              Topic.COMPLETENESS,
              20,
              "Completeness",
              "The share of the reads' reliable k-mers that the assembly holds.")),
  COMPLETENESS_ADJUSTED(
      ofSpectrum(
              Unit.PERCENT,
              row -> row.spectrum().completeness(row.cutoffs().adjusted()),
              "The same with a [cutoff past the read errors](methods.md#completeness), where Merqury's is not. It is the one that is graded.")
          .listed(
              Topic.COMPLETENESS,
              25,
              "Adjusted completeness",
              "The same, with a cutoff that is checked to part the read errors from the genome."));

  private final Definition definition;

  KmerMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return switch (this) {
      case ASSEMBLY_ONLY_KMERS, TOTAL_KMERS -> Claim.COUNTS;
      case QV, ERROR_RATE -> Claim.PLAIN_QV;
      case RELIABLE_FOUND, RELIABLE_TOTAL, COMPLETENESS -> Claim.COMPLETENESS;
      case COMPLETENESS_ADJUSTED -> Claim.REACHABLE_COMPLETENESS;
    };
  }

  /**
   * The completeness to grade. The plain one stands in where the other is withheld, and in older
   * folders.
   */
  public static Metric completeness(Row row) {
    return row.has(COMPLETENESS_ADJUSTED) ? COMPLETENESS_ADJUSTED : COMPLETENESS;
  }

  private static Definition ofSupport(Unit unit, Function<Support, ?> value, String manual) {
    return Definition.of("", "qv.tsv", unit, row -> Optional.of(row.support()), value, manual);
  }

  private static Definition ofSpectrum(
      Unit unit, Function<AssemblyResult, ?> value, String manual) {
    return Definition.of("", "completeness.tsv", unit, Optional::of, value, manual);
  }
}
