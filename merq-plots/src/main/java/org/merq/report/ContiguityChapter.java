package org.merq.report;

import static org.merq.summary.ContiguityMetric.CONTIGS;
import static org.merq.summary.ContiguityMetric.CONTIG_N50;
import static org.merq.summary.ContiguityMetric.GAPLESS_T2T_SEQUENCES;
import static org.merq.summary.ContiguityMetric.GAPS;
import static org.merq.summary.ContiguityMetric.SCAFFOLD_N50;
import static org.merq.summary.ContiguityMetric.T2T_SEQUENCES;
import static org.merq.summary.ContiguityMetric.TELOMERES;
import static org.merq.summary.ContiguityMetric.TELOMERE_MOTIF;
import static org.merq.summary.ContiguityMetric.TOTAL_LENGTH;

import org.merq.run.Claim;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Fact;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** Lengths, gaps and telomeres. They rest on no reads, and have no grade. */
final class ContiguityChapter extends Chapter {
  static final String NO_MOTIF = "No telomere motif was found";

  ContiguityChapter(Summary summary) {
    super(summary, Topic.CONTIGUITY, "Contiguity");
  }

  @Override
  String score(Row row) {
    return isMasked(row) ? "scaffold N50 " + row.show(SCAFFOLD_N50) : "N50 " + row.show(CONTIG_N50);
  }

  @Override
  String explanation() {
    String masked = names(this::isMasked);
    String missing =
        masked.isEmpty()
            ? ""
            : "There are no contig figures for "
                + masked
                + ": hard-masked repeats cannot be told from gaps.";
    return worst(one -> -one.get(CONTIG_N50)).map(row -> pieces(row) + " ").orElse("") + missing;
  }

  private boolean isMasked(Row row) {
    return summary.withholds(Claim.CONTIGUITY, row);
  }

  private String pieces(Row row) {
    return about(row)
        + row.show(TOTAL_LENGTH)
        + " lie in "
        + counted(row.get(CONTIGS), "contig", "contigs")
        + (row.get(GAPS) == 0
            ? ", with no gaps. "
            : ", with "
                + counted(row.get(GAPS), "gap", "gaps")
                + " and a scaffold N50 of "
                + row.show(SCAFFOLD_N50)
                + ". ")
        + telomeres(row);
  }

  private static String telomeres(Row row) {
    if (!row.has(TELOMERE_MOTIF)) {
      return NO_MOTIF + ".";
    }
    return counted(row.get(TELOMERES), "end has", "ends have")
        + " a "
        + row.text(TELOMERE_MOTIF)
        + " telomere, and "
        + counted(row.get(T2T_SEQUENCES), "sequence has", "sequences have")
        + " two"
        + (row.get(T2T_SEQUENCES) > 0
            ? " (" + row.show(GAPLESS_T2T_SEQUENCES) + " without gaps)."
            : ".");
  }

  @Override
  String nextStep() {
    return "";
  }

  @Override
  void describe(Section section) {
    String without = names(row -> !row.has(TELOMERE_MOTIF) && !isMasked(row));
    section
        .text(
            "A scaffold is a sequence of the file, and a contig a stretch of it without N. Long"
                + " pieces are not always right ones: a misjoin raises the N50 too.")
        .text(
            without.isEmpty()
                ? ""
                : NO_MOTIF
                    + " at the sequences' ends in "
                    + without
                    + ". If the species has one, give it with "
                    + code("--telomere")
                    + ".")
        .metrics(topic)
        .text(
            summary.has(ContiguityMetric.SCAFFOLD_NG50)
                ? "NG50 takes the genome to be "
                    + Unit.BASES.show(summary.number(Fact.GENOME_SIZE))
                    + "; "
                    + code("--genome-size")
                    + " sets that."
                : "")
        .picture(
            "nx",
            "Nx",
            "Pieces of length Nx or more make up x% of an assembly. The area under a curve is its auN.");
  }

  @Override
  String methods() {
    return "Contigs were split at every run of N, as gfastats does.";
  }
}
