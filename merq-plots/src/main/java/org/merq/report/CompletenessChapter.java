package org.merq.report;

import static org.merq.summary.CopyMetric.MAX_HAPLOTYPE_COMPLETENESS;

import java.util.stream.Collectors;
import org.merq.composition.SequenceClass;
import org.merq.summary.Assessment;
import org.merq.summary.CopyMetric;
import org.merq.summary.KmerMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** How much of the reads' sequence the assemblies hold. */
final class CompletenessChapter extends Chapter {
  CompletenessChapter(Summary summary) {
    super(summary, Topic.COMPLETENESS, "Completeness");
  }

  @Override
  String score(Row row) {
    return row.show(KmerMetric.completeness(row));
  }

  @Override
  String explanation() {
    Row whole = summary.holdsVersions() ? summary.assemblies().get(0) : summary.whole();
    if (isWithheld(whole)) {
      return "";
    }
    String text =
        (summary.assemblies().size() == 1
                ? "It holds "
                : summary.holdsVersions() ? whole.name() + " holds " : "Together they hold ")
            + whole.show(KmerMetric.completeness(whole))
            + " of the distinct sequence in the reads.";
    String most =
        summary.assemblies().stream()
            .filter(row -> lacksAlleles(row) && !row.is(CopyMetric.IS_ALTERNATE))
            .map(row -> row.show(MAX_HAPLOTYPE_COMPLETENESS))
            .distinct()
            .collect(Collectors.joining(" or "));
    return most.isEmpty()
        ? text
        : text
            + " One haplotype can reach only "
            + most
            + ", as it lacks the variants"
            + sexChromosomes()
            + " of the rest, and is graded against that.";
  }

  /** Reads the grey of a row's spectrum, by the figures of the card. */
  String missing(Row row) {
    if (isWithheld(row)) {
      return withholding();
    }
    double missing = 100 - row.get(KmerMetric.completeness(row));
    if (!(missing > 0)) {
      return missing == 0 ? "No reliable k-mer is missing." : "No k-mer lies right of the cutoff.";
    }
    String text =
        "Grey right of the cutoff is what it lacks: "
            + Unit.PERCENT.show(missing)
            + " of the reliable k-mers.";
    return lacksAlleles(row) && !row.is(CopyMetric.IS_ALTERNATE)
        ? text
            + " Even a flawless haplotype would lack "
            + Unit.PERCENT.show(100 - row.get(MAX_HAPLOTYPE_COMPLETENESS))
            + ", the variants"
            + sexChromosomes()
            + " of the rest."
        : text;
  }

  private String notNuclear() {
    double share = 100 - summary.whole().get(CopyMetric.MAX_GENOME_COMPLETENESS);
    return share >= 0.01
        ? Unit.PERCENT.show(share)
            + " of them seem to be foreign, an organelle's or artefacts. Lacking those lowers the"
            + " completeness, but not its grade."
        : "";
  }

  private String sexChromosomes() {
    String label = SequenceClass.ONE_COPY.label();
    boolean any =
        summary.assemblies().stream()
            .anyMatch(row -> row.group(CopyMetric.CLASSES).group(label).number("bases") > 0);
    return any && summary.assemblies().size() > 1 && !summary.holdsVersions()
        ? " and one-copy sequences"
        : "";
  }

  private boolean lacksAlleles(Row row) {
    return summary.isHeterozygous() && new Assessment(summary).isPartOfGenome(row);
  }

  @Override
  String nextStep() {
    return "Look for the missing sequence in what was purged or filtered out; the grey in the"
        + " spectra tells whether it is of one haplotype or of all.";
  }

  @Override
  void describe(Section section) {
    String alternate = names(row -> row.is(CopyMetric.IS_ALTERNATE));
    section
        .text(
            "A k-mer that the reads hold "
                + (summary.adjustedCutoff() + 1)
                + " or more times is reliable: it is taken to be in the genome, and not a read"
                + " error. A complete assembly has all of them.")
        .text(
            alternate.isEmpty()
                ? ""
                : alternate
                    + " is an alternate: it is not meant to be whole, and gets the grade of all together.")
        .text(notNuclear())
        .metrics(topic);
  }
}
