package org.merq.report;

import java.util.List;
import java.util.stream.Collectors;
import org.merq.summary.Fact;
import org.merq.summary.Summary;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** Puts the genome fit into words and a table. */
final class Genome {
  private Genome() {}

  /** Size, heterozygosity and depth of a fitted genome. */
  static String inBrief(Summary summary) {
    Values profile = summary.profile();
    return Unit.BASES.show(profile.number("haploid_length"))
        + ", "
        + (summary.isHeterozygous()
            ? Unit.SHARE.show(profile.number("heterozygosity")) + " heterozygous"
            : "haploid or inbred")
        + ", k-mer depth "
        + Unit.DEPTH.show(profile.number("ploidy") * profile.number("kmer_coverage"))
        + (profile.text("status").equals("ok") ? "" : " (uncertain)");
  }

  /** How several assemblies were taken to relate; empty for one, and for the folders of 1.0.0. */
  static String relation(Summary summary) {
    if (summary.assemblies().size() == 1 || summary.text(Fact.RELATION).isEmpty()) {
      return "";
    }
    return "Relation: "
        + summary.text(Fact.RELATION)
        + (summary.is(Fact.RELATION_INFERRED) ? " (inferred; --relation sets it)." : ".");
  }

  /** The estimates with their intervals. */
  static Table table(Summary summary) {
    Values profile = summary.profile();
    List<List<Table.Cell>> rows =
        List.of(
            row(profile, "Size of one chromosome set", "haploid_length", Unit.BASES),
            row(profile, "Repeats within it", "repeat_length", Unit.BASES),
            row(profile, "Heterozygosity", "heterozygosity", Unit.SHARE),
            row(profile, "k-mer depth of one haplotype (1n)", "kmer_coverage", Unit.DEPTH),
            row(profile, "Wrong bases in the reads", "read_error_rate", Unit.SHARE));
    List<Table.Column> columns =
        List.of(
            Table.Column.text("Estimate"),
            Table.Column.number("Value"),
            Table.Column.number("95% interval"));
    return new Table("Genome estimates", columns, rows, "");
  }

  private static List<Table.Cell> row(Values profile, String title, String key, Unit unit) {
    String interval =
        profile.group("intervals").numbers(key).stream()
            .map(unit::show)
            .collect(Collectors.joining(" to "));
    return List.of(
        Table.Cell.text(title),
        Table.Cell.text(unit.show(profile.number(key))),
        Table.Cell.text(interval.isEmpty() ? Unit.NONE : interval));
  }
}
