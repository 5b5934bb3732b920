package org.merq.summary;

import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.structure.AssemblyStructure;
import org.merq.structure.LongReads;
import org.merq.structure.StructureTotals;

/** Structure and phase, as long reads show them. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum StructureMetric implements Metric {
  JUNCTION_CANDIDATES(
      Definition.of(
              "",
              "",
              AssemblyResult::structure,
              AssemblyStructure::junctions,
              "Places in `tracks/<name>.junctions.bed`, which no path of the reads' k-mers crosses")
          .shown(
              Topic.ACCURACY,
              90,
              Unit.COUNT,
              "Candidate junctions",
              "Places that the reads' k-mers do not cross: misassemblies, or clusters of errors."
                  + " Long reads decide, given with --check-with.")),
  MISASSEMBLIES(
      of(StructureTotals::misassemblies, "Places in `tracks/<name>.misassemblies.bed`")
          .shown(
              Topic.STRUCTURE,
              10,
              Unit.COUNT,
              "Misassemblies",
              "Places that long reads contradict: misjoins, inversions, and missing, inserted or"
                  + " duplicated stretches of 50 bases or more.")),
  MISJOINS(
      of(StructureTotals::misjoins, "Those of them that join unrelated places")
          .shown(
              Topic.STRUCTURE,
              20,
              Unit.COUNT,
              "Misjoins",
              "Those misassemblies that join unrelated places.")),
  SUPPORTED_N50(
      of(
              StructureTotals::supportedN50,
              "The N50 of the assembly once it is cut wherever the reads contradict it or cannot"
                  + " tell; 0 if under half of it is supported")
          .shown(
              Topic.STRUCTURE,
              30,
              Unit.BASES,
              "Supported N50",
              "The N50 after cutting wherever the reads contradict the assembly or cannot tell.")),
  UNSPANNED_BASES(
      of(StructureTotals::unspannedBases, "Bases in `tracks/<name>.unspanned.bed`")
          .shown(
              Topic.STRUCTURE,
              40,
              Unit.BASES,
              "Cannot tell",
              "Repeats longer than the reads, gaps that none spans, and sequence without reads. A"
                  + " fault there goes unseen.")),
  SPANNED_GAPS(
      of(StructureTotals::spannedGaps, "Gaps between two contigs that two or more reads cross")
          .shown(
              Topic.STRUCTURE,
              50,
              Unit.COUNT,
              "Gaps spanned",
              "Scaffold gaps that reads cross; structure.tsv gives their lengths.")),
  UNSPANNED_GAPS(of(totals -> totals.gaps() - totals.spannedGaps(), "The other such gaps")),
  READ_SWITCHES(
      of(StructureTotals::switches, "Places in `tracks/<name>.read-switches.bed`")
          .shown(
              Topic.STRUCTURE,
              60,
              Unit.COUNT,
              "Switches in the reads",
              "Places where reads with one haplotype's alleles go on with the other's. Only"
                  + " switches between variants that one read can reach are seen.")),
  READ_PHASE_N50(
      of(
              totals -> Definition.orNaN(totals.phaseBlocks().n50()),
              "The N50 of the blocks whose alleles the reads tie together; `null` if they show no heterozygous sites")
          .shown(
              Topic.STRUCTURE,
              70,
              Unit.BASES,
              "Read-phased N50",
              "The N50 of the blocks whose phase agrees with the reads. Between blocks, they say"
                  + " nothing of it.")),
  LONG_READ_DEPTH(
      of(StructureTotals::depth, "The median depth of the long reads of all haplotypes")),
  LONG_READ_N50(
      ofReads(
          reads -> reads.n50() > 0 ? (Number) reads.n50() : (Number) Double.NaN,
          "The N50 of the placed long reads, to 100 bases")),
  LONG_READ_ERROR_RATE(
      ofReads(
          reads -> reads.errorRate().orElse(Double.NaN),
          "The median long read's differences per base from the assembly that suits it best"));

  private final Definition definition;

  StructureMetric(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  private static Definition of(Function<StructureTotals, Number> value, String manual) {
    return ofCheck(check -> check.totals().map(value).orElse(Double.NaN), manual);
  }

  private static Definition ofReads(Function<LongReads, Number> value, String manual) {
    return ofCheck(check -> value.apply(check.reads()), manual);
  }

  private static Definition ofCheck(Function<AssemblyStructure.Check, ?> value, String manual) {
    return Definition.of(
        "structure", "", row -> row.structure().flatMap(AssemblyStructure::check), value, manual);
  }
}
