package org.merq.report;

import static org.merq.summary.CopyMetric.COLLAPSED_BASES;
import static org.merq.summary.CopyMetric.FALSE_DUPLICATION_BASES;
import static org.merq.summary.CopyMetric.HAPLOTYPES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merq.composition.Flag;
import org.merq.summary.CopyGrade;
import org.merq.summary.CopyMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** False duplications, collapses, and the sequences that stand out. */
final class CopyChapter extends Chapter {
  CopyChapter(Summary summary) {
    super(summary, Topic.COPY_NUMBER, "Copy number");
  }

  @Override
  String score(Row row) {
    return Unit.SHARE.show(CopyGrade.miscopied(row)) + " wrong";
  }

  @Override
  String explanation() {
    Row worst = worst(CopyGrade::miscopied).orElse(summary.whole());
    return CopyGrade.miscopied(worst) == 0
        ? "No stretch of about 500 bases or more has the wrong number of copies for its reads."
        : about(worst)
            + "the reads point to "
            + worst.show(FALSE_DUPLICATION_BASES)
            + " of false duplications and "
            + worst.show(COLLAPSED_BASES)
            + " of collapsed sequence, taking it to hold "
            + (worst.get(HAPLOTYPES) > 1
                ? Unit.COUNT.show(worst.get(HAPLOTYPES)) + " haplotypes."
                : "one haplotype.");
  }

  @Override
  String nextStep() {
    Row worst = worst(CopyGrade::miscopied).orElse(summary.whole());
    return worst.get(FALSE_DUPLICATION_BASES) >= worst.get(COLLAPSED_BASES)
        ? "Purge the duplicated haplotigs, and check that the completeness holds."
        : "Collapsed repeats need longer reads, or less purging.";
  }

  @Override
  Set<String> cautions() {
    return Set.of(
        "low-coverage",
        "noisy-reads",
        "profile-failed",
        "profile-uncertain",
        "fragmented-assembly");
  }

  @Override
  void describe(Section section) {
    section
        .text("An assembly should hold each k-mer as often as its depth in the reads implies.")
        .metrics(topic);
    summary.assemblies().forEach(assembly -> showFlagged(assembly, section));
  }

  /** GC content against coverage, if some sequence stands out. */
  private static void showFlagged(Row assembly, Section section) {
    List<String> found = new ArrayList<>();
    for (Flag flag : List.of(Flag.CONTAMINANT, Flag.ORGANELLE)) {
      Values total = assembly.group(CopyMetric.FLAGGED).group(flag.label());
      if (total.has("bases")) {
        found.add("Likely " + flag.label() + ": " + Unit.BASES.show(total.number("bases")) + ".");
      }
    }
    if (!found.isEmpty()) {
      section.picture(
          assembly.name() + ".gc-coverage",
          "Sequences that stand out in " + assembly.name(),
          "One genome's sequences have about the same GC content and depth. "
              + String.join(" ", found)
              + " composition.tsv names the sequences.");
    }
  }

  @Override
  void listFaults(FaultList faults) {
    faults.readTracks(
        "false-dup.bed",
        line -> faults.add(line.as("False duplication", "More copies than the reads support")));
    faults.readTracks(
        "collapse.bed",
        line -> faults.add(line.as("Collapse", "Fewer copies than the reads support")));
  }
}
