package org.merq.summary;

import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.run.Claim;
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
              Unit.COUNT,
              AssemblyResult::structure,
              found -> found.junctions().<Number>map(count -> count).orElse(Double.NaN),
              "Places in `tracks/<name>.junctions.bed`, which no path of the reads' k-mers crosses")
          .listed(
              Topic.ACCURACY,
              90,
              "Candidate junctions",
              "Places that the reads' k-mers do not cross: misassemblies, or clusters of errors."
                  + " Long reads decide, given with --check-with.")),
  MISASSEMBLIES(
      of(Unit.COUNT, StructureTotals::misassemblies, "Places in `tracks/<name>.misassemblies.bed`")
          .listed(
              Topic.STRUCTURE,
              10,
              "Misassemblies",
              "Places that long reads contradict: misjoins, inversions, and missing, inserted or"
                  + " duplicated stretches of 50 bases or more.")),
  MISJOINS(
      of(Unit.COUNT, StructureTotals::misjoins, "Those of them that join unrelated places")
          .listed(
              Topic.STRUCTURE, 20, "Misjoins", "Those misassemblies that join unrelated places.")),
  SUPPORTED_N50(
      of(
              Unit.BASES,
              StructureTotals::supportedN50,
              "The N50 of the assembly once it is cut wherever the reads contradict it or cannot"
                  + " tell; 0 if under half of it is supported")
          .listed(
              Topic.STRUCTURE,
              30,
              "Supported N50",
              "The N50 after cutting wherever the reads contradict the assembly or cannot tell.")),
  UNSPANNED_BASES(
      of(Unit.BASES, StructureTotals::unspannedBases, "Bases in `tracks/<name>.unspanned.bed`")
          .listed(
              Topic.STRUCTURE,
              40,
              "Cannot tell",
              "Repeats longer than the reads, gaps that none spans, and sequence without reads. A"
                  + " fault there goes unseen.")),
  SPANNED_GAPS(
      of(
              Unit.COUNT,
              StructureTotals::spannedGaps,
              "Gaps between two contigs that two or more reads cross")
          .listed(
              Topic.STRUCTURE,
              50,
              "Gaps spanned",
              "Scaffold gaps that reads cross; structure.tsv gives their lengths.")),
  UNSPANNED_GAPS(
      of(Unit.COUNT, totals -> totals.gaps() - totals.spannedGaps(), "The other such gaps")),
  READ_SWITCHES(
      of(Unit.COUNT, StructureTotals::switches, "Places in `tracks/<name>.read-switches.bed`")
          .listed(
              Topic.STRUCTURE,
              60,
              "Switches in the reads",
              "Places where reads with one haplotype's alleles go on with the other's. Only"
                  + " switches between variants that one read can reach are seen.")),
  READ_PHASE_N50(
      of(
              Unit.BASES,
              totals -> Definition.orNaN(totals.phaseBlocks().n50()),
              "The N50 of the blocks whose alleles the reads tie together; `null` if they show no heterozygous sites")
          .listed(
              Topic.STRUCTURE,
              70,
              "Read-phased N50",
              "The N50 of the blocks whose phase agrees with the reads. Between blocks, they say"
                  + " nothing of it.")),
  LONG_READ_DEPTH(
      of(
          Unit.COUNT,
          StructureTotals::depth,
          "The median depth of the long reads of all haplotypes")),
  LONG_READ_N50(
      ofReads(
          Unit.BASES,
          reads -> reads.n50() > 0 ? (Number) reads.n50() : (Number) Double.NaN,
          "The N50 of the placed long reads, to 100 bases")),
  LONG_READ_ERROR_RATE(
      ofReads(
          Unit.SHARE,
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

  @Override
  public Claim claim() {
    return switch (this) {
      case JUNCTION_CANDIDATES -> Claim.BASE_ERRORS;
      case LONG_READ_DEPTH, LONG_READ_N50, LONG_READ_ERROR_RATE -> Claim.COUNTS;
      default -> Claim.STRUCTURE;
    };
  }

  private static Definition of(Unit unit, Function<StructureTotals, Number> value, String manual) {
    return ofCheck(unit, check -> check.totals().map(value).orElse(Double.NaN), manual);
  }

  private static Definition ofReads(Unit unit, Function<LongReads, Number> value, String manual) {
    return ofCheck(unit, check -> value.apply(check.reads()), manual);
  }

  private static Definition ofCheck(
      Unit unit, Function<AssemblyStructure.Check, ?> value, String manual) {
    return Definition.of(
        "structure",
        "",
        unit,
        row -> row.structure().flatMap(AssemblyStructure::check),
        value,
        manual);
  }
}
