package org.merq.report;

import static org.merq.summary.CopyMetric.COLLAPSED_BASES;
import static org.merq.summary.CopyMetric.FALSE_DUPLICATION_BASES;
import static org.merq.summary.CopyMetric.HAPLOTYPES;

import java.util.List;
import org.merq.run.Claim;
import org.merq.summary.Assessment;
import org.merq.summary.Fact;
import org.merq.summary.PurgeMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** False duplications, collapses, and the sequences that stand out. */
final class CopyChapter extends Chapter {
  CopyChapter(Summary summary) {
    super(summary, Topic.COPY_NUMBER, "Copy number");
  }

  @Override
  String score(Row row) {
    return row.has(COLLAPSED_BASES)
        ? Unit.SHARE.show(Assessment.miscopied(row)) + " wrong"
        : row.show(FALSE_DUPLICATION_BASES) + " duplicated";
  }

  @Override
  String explanation() {
    Row worst = worst(Assessment::miscopied).orElse(summary.whole());
    if (!worst.has(COLLAPSED_BASES)) {
      return withholding(summary, Claim.COLLAPSES, "the collapses");
    }
    String found =
        Assessment.miscopied(worst) == 0
            ? "No stretch of about 500 bases or more has the wrong number of copies for its reads."
            : about(worst)
                + "the reads point to "
                + worst.show(FALSE_DUPLICATION_BASES)
                + " of false duplications and "
                + worst.show(COLLAPSED_BASES)
                + " of collapsed sequence.";
    return (found + " " + severalHaplotypes(worst)).strip();
  }

  /** Empty unless a file holds the genome more than once. */
  static String severalHaplotypes(Row row) {
    return row.get(HAPLOTYPES) > 1
        ? row.name()
            + " holds "
            + row.show(HAPLOTYPES)
            + " haplotypes; if it should hold one, give --haplotypes 1."
        : "";
  }

  @Override
  String nextStep() {
    Row worst = worst(Assessment::miscopied).orElse(summary.whole());
    if (worst.get(FALSE_DUPLICATION_BASES) < worst.get(COLLAPSED_BASES)) {
      return "Collapsed repeats need longer reads, or less purging.";
    }
    return worst.get(PurgeMetric.PURGEABLE_BASES) > 0
        ? code("merq fix --purge")
            + " removes the "
            + Unit.BASES.show(worst.get(PurgeMetric.PURGEABLE_BASES))
            + " of haplotigs and end overlaps that are safe to drop."
        : "Purge the duplicated haplotigs, and check that the completeness holds.";
  }

  @Override
  void describe(Section section) {
    section
        .text("An assembly should hold each k-mer as often as its depth in the reads implies.")
        .metrics(topic);
    Table classes = ClassTable.of(summary.assemblies());
    if (!classes.rows().isEmpty()) {
      section.text("Some sequences are not expected at the genome's usual depth.").table(classes);
    }
    for (Row assembly : summary.assemblies()) {
      if (!ClassTable.of(List.of(assembly)).rows().isEmpty()) {
        section.picture(
            assembly.name() + ".gc-coverage",
            "Sequences that stand out in " + assembly.name(),
            "One genome's autosomes have about the same GC content and depth, and its sex"
                + " chromosomes may have half that depth. composition.tsv names the sequences.");
      }
    }
    section.picture(
        "gc-depth",
        "Depth follows GC content",
        "GC content makes these reads' depth vary by "
            + Math.round(100 * summary.number(Fact.GC_DEPTH_SPREAD))
            + "% of its mean. Each k-mer's copies are judged against the curve.");
  }
}
