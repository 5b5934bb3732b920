package org.merq.summary;

import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.trio.TrioPhasing;

/** What the parents' markers say. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum PhasingMetric implements Metric {
  MATERNAL_FOUND(
      of(trio -> trio.maternal().foundAbove(-1), "The distinct maternal hap-mers in the assembly")
          .shown(
              Topic.PHASING,
              60,
              Unit.COUNT,
              "Distinct maternal markers",
              "The k-mers inherited from the mother alone that the assembly holds.")),
  MATERNAL_TOTAL(of(trio -> trio.maternal().totalAbove(-1), "All maternal hap-mers")),
  MATERNAL_COMPLETENESS(
      of(trio -> trio.maternal().completeness(-1), "The first as a percentage of the second")),
  PATERNAL_FOUND(
      of(trio -> trio.paternal().foundAbove(-1), "The distinct paternal hap-mers in the assembly")
          .shown(
              Topic.PHASING,
              70,
              Unit.COUNT,
              "Distinct paternal markers",
              "The k-mers inherited from the father alone that the assembly holds.")),
  PATERNAL_TOTAL(of(trio -> trio.paternal().totalAbove(-1), "All paternal hap-mers")),
  PATERNAL_COMPLETENESS(
      of(trio -> trio.paternal().completeness(-1), "The first as a percentage of the second")),
  PRECISION(
      of(
          TrioPhasing::precision,
          "The share of the hap-mers found that are of the assembly's main parent")),
  BLOCKS(
      of(trio -> trio.totals().blocks().count(), "Phase blocks")
          .shown(
              Topic.PHASING, 30, Unit.COUNT, "Phase blocks", "Stretches that follow one parent.")),
  BLOCK_BASES(of(trio -> trio.totals().blocks().sum(), "Their total length")),
  BLOCK_N50(
      of(
              trio -> Definition.orNaN(trio.totals().blocks().n50()),
              "Blocks this long or longer make up half of that total")
          .shown(
              Topic.PHASING,
              40,
              Unit.BASES,
              "Block N50",
              "Blocks this long or longer make up half of all blocks' length.")),
  BLOCK_NG50(
      of(
              trio -> Definition.orNaN(trio.blockNg50()),
              "Blocks this long or longer make up half of the genome; `NA` if they never do")
          .shown(
              Topic.PHASING,
              50,
              Unit.BASES,
              "Block NG50",
              "Blocks this long or longer make up half of the genome.")),
  LONGEST_BLOCK(of(trio -> trio.totals().blocks().longest(), "The length of the longest")),
  SWITCHES(of(trio -> trio.totals().switches(), "Markers inside a block of the other parent")),
  MARKERS(of(trio -> trio.totals().blockMarkers(), "Markers inside a block, of either parent")),
  SWITCH_ERROR_RATE(
      of(trio -> trio.totals().switchErrorRate(), "`switches` over `markers`")
          .shown(
              Topic.PHASING,
              20,
              Unit.SHARE,
              "Switch error",
              "The share of markers that come from the other parent than their phase block.")),
  LONG_SWITCHES(
      of(trio -> trio.totals().longSwitches(), "Places where a block meets one of the other parent")
          .shown(
              Topic.PHASING,
              25,
              Unit.COUNT,
              "Long switches",
              "Places where a sequence changes from one parent to the other.")),
  MATERNAL_MARKERS(
      of(trio -> trio.totals().maternalMarkers(), "Places that hold a maternal hap-mer")),
  PATERNAL_MARKERS(
      of(trio -> trio.totals().paternalMarkers(), "Places that hold a paternal hap-mer")),
  HAMMING_ERRORS(
      of(trio -> trio.totals().hammingErrors(), "The markers of each sequence's rarer parent")),
  HAMMING_ERROR_RATE(
      of(trio -> trio.totals().hammingErrorRate(), "Their share of all markers")
          .shown(
              Topic.PHASING,
              10,
              Unit.SHARE,
              "Hamming error",
              "The share of markers that come from the rarer parent of their sequence.")),
  HAMMING_ERROR_RATE_ADJUSTED(
      of(
              trio -> trio.adjusted().hammingErrorRate(),
              "The Hamming error of the [trusted markers](trio.md#false-markers) alone")
          .shown(
              Topic.PHASING,
              5,
              Unit.SHARE,
              "Adjusted Hamming error",
              "The Hamming error without the markers that may be false. Phasing is graded on it.")),
  SWITCH_ERROR_RATE_ADJUSTED(
      of(trio -> trio.adjusted().switchErrorRate(), "Their switch error")
          .shown(
              Topic.PHASING,
              15,
              Unit.SHARE,
              "Adjusted switch error",
              "The switch error without the markers that may be false.")),
  BLOCK_N50_ADJUSTED(
      of(trio -> Definition.orNaN(trio.adjusted().blocks().n50()), "The N50 of their blocks")),
  TRUSTED_MARKERS(of(trio -> trio.adjusted().markers(), "Places that hold one"));

  private final Definition definition;

  PhasingMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition of(Function<TrioPhasing, ?> value, String manual) {
    return Definition.of("phasing", "phasing.tsv", AssemblyResult::phasing, value, manual);
  }
}
