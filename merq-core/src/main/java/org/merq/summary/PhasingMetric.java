package org.merq.summary;

import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.run.Claim;
import org.merq.trio.Phasing;
import org.merq.trio.TrioPhasing;

/** What the parents' markers say. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum PhasingMetric implements Metric {
  MATERNAL_FOUND(
      of(
              Unit.COUNT,
              trio -> trio.maternal().foundAbove(-1),
              "The distinct maternal hap-mers in the assembly")
          .listed(
              Topic.PHASING,
              60,
              "Distinct maternal markers",
              "The k-mers inherited from the mother alone that the assembly holds.")),
  MATERNAL_TOTAL(of(Unit.COUNT, trio -> trio.maternal().totalAbove(-1), "All maternal hap-mers")),
  MATERNAL_COMPLETENESS(
      of(
          Unit.PERCENT,
          trio -> trio.maternal().completeness(-1),
          "The first as a percentage of the second")),
  PATERNAL_FOUND(
      of(
              Unit.COUNT,
              trio -> trio.paternal().foundAbove(-1),
              "The distinct paternal hap-mers in the assembly")
          .listed(
              Topic.PHASING,
              70,
              "Distinct paternal markers",
              "The k-mers inherited from the father alone that the assembly holds.")),
  PATERNAL_TOTAL(of(Unit.COUNT, trio -> trio.paternal().totalAbove(-1), "All paternal hap-mers")),
  PATERNAL_COMPLETENESS(
      of(
          Unit.PERCENT,
          trio -> trio.paternal().completeness(-1),
          "The first as a percentage of the second")),
  PRECISION(
      of(
          Unit.SHARE,
          TrioPhasing::precision,
          "The share of the hap-mers found that are of the assembly's main parent")),
  BLOCKS(
      of(Unit.COUNT, trio -> trio.totals().blocks().count(), "Phase blocks")
          .listed(Topic.PHASING, 30, "Phase blocks", "Stretches that follow one parent.")),
  BLOCK_BASES(of(Unit.BASES, trio -> trio.totals().blocks().sum(), "Their total length")),
  BLOCK_N50(
      of(
              Unit.BASES,
              trio -> Definition.orNaN(trio.totals().blocks().n50()),
              "Blocks this long or longer make up half of that total")
          .listed(
              Topic.PHASING,
              40,
              "Block N50",
              "Blocks this long or longer make up half of all blocks' length.")),
  BLOCK_NG50(
      of(
              Unit.BASES,
              trio -> Definition.orNaN(trio.blockNg50(trio.totals())),
              "Blocks this long or longer make up half of the genome; `NA` if they never do")
          .listed(
              Topic.PHASING,
              50,
              "Block NG50",
              "Blocks this long or longer make up half of the genome.")),
  LONGEST_BLOCK(
      of(Unit.BASES, trio -> trio.totals().blocks().longest(), "The length of the longest")),
  SWITCHES(
      of(
          Unit.COUNT,
          trio -> trio.totals().switches(),
          "Markers inside a block of the other parent")),
  MARKERS(
      of(
          Unit.COUNT,
          trio -> trio.totals().blockMarkers(),
          "Markers inside a block, of either parent")),
  SWITCH_ERROR_RATE(
      of(Unit.SHARE, trio -> trio.totals().switchErrorRate(), "`switches` over `markers`")
          .listed(
              Topic.PHASING,
              20,
              "Switch error",
              "The share of markers that come from the other parent than their phase block.")),
  LONG_SWITCHES(
      of(
              Unit.COUNT,
              trio -> trio.totals().longSwitches(),
              "Places where a block meets one of the other parent")
          .listed(
              Topic.PHASING,
              25,
              "Long switches",
              "Places where a sequence changes from one parent to the other.")),
  MATERNAL_MARKERS(
      of(
          Unit.COUNT,
          trio -> trio.totals().maternalMarkers(),
          "Places that hold a maternal hap-mer")),
  PATERNAL_MARKERS(
      of(
          Unit.COUNT,
          trio -> trio.totals().paternalMarkers(),
          "Places that hold a paternal hap-mer")),
  HAMMING_ERRORS(
      of(
          Unit.COUNT,
          trio -> trio.totals().hammingErrors(),
          "The markers of each sequence's rarer parent")),
  HAMMING_ERROR_RATE(
      of(Unit.SHARE, trio -> trio.totals().hammingErrorRate(), "Their share of all markers")
          .listed(
              Topic.PHASING,
              10,
              "Hamming error",
              "The share of markers that come from the rarer parent of their sequence.")),
  HAMMING_ERROR_RATE_ADJUSTED(
      of(
              Unit.SHARE,
              trio -> trio.trusted(Phasing::hammingErrorRate),
              "The Hamming error of the [trusted markers](trio.md#false-markers) alone")
          .listed(
              Topic.PHASING,
              5,
              "Adjusted Hamming error",
              "The Hamming error without the markers that may be false. Phasing is graded on it.")),
  SWITCH_ERROR_RATE_ADJUSTED(
      of(Unit.SHARE, trio -> trio.trusted(Phasing::switchErrorRate), "Their switch error")
          .listed(
              Topic.PHASING,
              15,
              "Adjusted switch error",
              "The switch error without the markers that may be false.")),
  BLOCK_N50_ADJUSTED(
      of(
          Unit.BASES,
          trio -> trio.trusted(adjusted -> Definition.orNaN(adjusted.blocks().n50())),
          "The N50 of their blocks")),
  TRUSTED_MARKERS(of(Unit.COUNT, trio -> trio.adjusted().markers(), "Places that hold one")),
  BLOCK_NG50_ADJUSTED(
      of(
          Unit.BASES,
          trio -> trio.trusted(adjusted -> Definition.orNaN(trio.blockNg50(adjusted))),
          "The NG50 of their blocks"));

  private final Definition definition;

  PhasingMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return this == LONG_SWITCHES ? Claim.PARENTAL_SWITCHES : Claim.PHASING;
  }

  private static Definition of(Unit unit, Function<TrioPhasing, ?> value, String manual) {
    return Definition.of("phasing", "phasing.tsv", unit, AssemblyResult::phasing, value, manual);
  }
}
