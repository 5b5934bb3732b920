package org.merq.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.summary.Criterion.Standard;

/** Holds each assembly against the standards. A figure that is in doubt counts as not measured. */
public record Checklist(Summary summary) {
  private static final String TOGETHER = "Of all assemblies together.";

  /** The outcome of one check. */
  public enum Status {
    MET,
    NOT_MET,
    NOT_MEASURED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One criterion of one standard.
   *
   * @param value NaN if there is none
   * @param note what the value is, or how to get one; may be empty
   */
  public record Check(
      Standard standard, Criterion criterion, double value, Status status, String note) {}

  /** A figure, and the most favourable value that the truth may have; NaN if that is unknown. */
  private record Figure(double value, double atBest, String note) {
    static Figure of(double value, String note) {
      return new Figure(value, value, note);
    }

    static Figure absent(String note) {
      return of(Double.NaN, note);
    }
  }

  public List<Check> of(Row assembly) {
    List<Check> checks = new ArrayList<>();
    for (Standard standard : Standard.values()) {
      for (Criterion criterion : Criterion.values()) {
        if (!Double.isNaN(criterion.threshold(standard))) {
          checks.add(check(standard, criterion, figure(criterion, assembly)));
        }
      }
    }
    return checks;
  }

  private static Check check(Standard standard, Criterion criterion, Figure figure) {
    Status status = Status.NOT_MEASURED;
    if (criterion.isMet(standard, figure.value())) {
      status = Status.MET;
    } else if (!Double.isNaN(figure.atBest()) && !criterion.isMet(standard, figure.atBest())) {
      status = Status.NOT_MET;
    }
    return new Check(standard, criterion, figure.value(), status, figure.note());
  }

  private Figure figure(Criterion criterion, Row row) {
    return switch (criterion) {
      case CONTIG_N50 ->
          unlessDoubted(Claim.CONTIGUITY, row, plain(row, ContiguityMetric.CONTIG_N50, ""));
      case CONTIG_NG50 ->
          unlessDoubted(Claim.CONTIGUITY, row, ng50(row, ContiguityMetric.CONTIG_NG50));
      case CHROMOSOME_SHARE -> plain(row, ContiguityMetric.CHROMOSOME_SHARE, "Give --chromosomes.");
      case GAPS_PER_GB -> unlessDoubted(Claim.CONTIGUITY, row, gapsPerGb(row));
      case QV -> unlessDoubted(Claim.QV, row, qv(row));
      case COMPLETENESS -> unlessDoubted(Claim.COMPLETENESS, row, completeness(row));
      case FALSE_DUPLICATION -> unlessDoubted(Claim.DUPLICATED_KMERS, row, duplication(row));
      case SINGLE_COPY_GENES -> plain(row, StandardsMetric.BUSCO_SINGLE, "Give --busco.");
      case PHASE_BLOCK_NG50 ->
          row.lists(PhasingMetric.BLOCK_NG50)
              ? unlessDoubted(Claim.PHASING, row, ng50(row, blocks(row)))
              : Figure.absent("Give --maternal and --paternal.");
    };
  }

  private static Figure gapsPerGb(Row row) {
    return Figure.of(
        1e9 * row.get(ContiguityMetric.GAPS) / row.get(ContiguityMetric.TOTAL_LENGTH), "");
  }

  /** False markers shorten the plain blocks. */
  private Metric blocks(Row row) {
    return summary.withholds(Claim.PARENTAL_SWITCHES, row)
        ? PhasingMetric.BLOCK_NG50_ADJUSTED
        : PhasingMetric.BLOCK_NG50;
  }

  private static Figure plain(Row row, Metric metric, String remedy) {
    return Figure.of(row.get(metric), row.has(metric) ? "" : remedy);
  }

  private Figure ng50(Row row, Metric metric) {
    if (row.has(metric)) {
      return Figure.of(row.get(metric), "");
    }
    boolean sized = summary.has(Fact.GENOME_SIZE) && !summary.is(Fact.COMPRESS);
    return sized && row.lists(metric)
        ? Figure.of(0, "All together make up under half of the genome.")
        : Figure.absent("Give --genome-size.");
  }

  private static Figure qv(Row row) {
    double quoted = row.get(AccuracyMetric.QV_QUOTED);
    return row.is(AccuracyMetric.QV_QUOTED_IS_BOUND)
        ? new Figure(quoted, row.get(AccuracyMetric.QV_UPPER_BOUND), "A lower bound.")
        : Figure.of(quoted, "");
  }

  /** The standards mean the whole genome, of which one haplotype lacks the others' alleles. */
  private Figure completeness(Row row) {
    double own = row.get(KmerMetric.completeness(row)) / 100;
    boolean together = summary.assemblies().size() > 1 && !summary.holdsVersions();
    double ofAll = summary.whole().get(KmerMetric.completeness(summary.whole())) / 100;
    if (!row.has(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS)) {
      return new Figure(
          together ? ofAll : own,
          Double.NaN,
          (together ? TOGETHER + " " : "")
              + "Without a genome fit, what is missing may be alleles.");
    }
    double reachable = row.get(CopyMetric.MAX_HAPLOTYPE_COMPLETENESS) / 100;
    if (!summary.isHeterozygous() || !new Assessment(summary).isPartOfGenome(row)) {
      return Figure.of(own, "");
    }
    if (together) {
      return Figure.of(ofAll, TOGETHER);
    }
    return new Figure(own, own / reachable, "Of one haplotype; evaluate all together.");
  }

  private static Figure duplication(Row row) {
    return row.get(CopyMetric.HAPLOTYPES) > 1
        ? Figure.absent("The assembly holds several haplotypes; give each as a file.")
        : Figure.of(row.get(CopyMetric.FALSE_DUPLICATION_RATE), "Merqury's measure.");
  }

  private Figure unlessDoubted(Claim claim, Row row, Figure figure) {
    Doubt doubt = summary.doubt(claim, row);
    String note =
        "See the warning " + String.join(", ", summary.causes(List.of(claim), doubt, row)) + ".";
    return switch (doubt) {
      case NONE -> figure;
      case LOWERED -> new Figure(figure.value(), Double.NaN, (figure.note() + " " + note).strip());
      case UNGRADED, WITHHELD -> Figure.absent(note);
    };
  }
}
