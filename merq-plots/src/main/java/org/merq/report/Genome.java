package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.merq.summary.Fact;
import org.merq.summary.Summary;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** Puts the genome fit into words and a table. */
final class Genome {
  private static final String BETWEEN_HAPLOTYPES = "haplotype_heterozygosity";
  private static final String NOT_NUCLEAR = "non_nuclear_reason";

  private Genome() {}

  /** Size, heterozygosity and depth of a fitted genome. */
  static String inBrief(Summary summary) {
    Values profile = summary.profile();
    boolean sure = profile.text("status").equals("ok");
    String size = profile.has(NOT_NUCLEAR) ? "nuclear_length" : "haploid_length";
    // Whatever blurs the spectrum leaves the comparison of two haplotypes sound.
    String rate = !sure && profile.has(BETWEEN_HAPLOTYPES) ? BETWEEN_HAPLOTYPES : "heterozygosity";
    List<String> parts = new ArrayList<>();
    parts.add(
        !profile.has(size)
            ? "size withheld"
            : Unit.BASES.show(profile.number(size))
                + (summary.is(Fact.COMPRESS) ? " of homopolymer-compressed bases" : ""));
    if (profile.has(rate)) {
      parts.add(
          summary.isHeterozygous() || rate.equals(BETWEEN_HAPLOTYPES)
              ? Unit.SHARE.show(profile.number(rate)) + " heterozygous"
              : "haploid or inbred");
    }
    parts.add(
        "k-mer depth "
            + Unit.DEPTH.show(profile.number("ploidy") * profile.number("kmer_coverage")));
    return String.join(", ", parts) + (sure ? "" : " (uncertain)");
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

  /** What changes how the table reads, in paragraphs. */
  static List<String> notes(Summary summary) {
    List<String> notes = new ArrayList<>();
    if (summary.profile().has(NOT_NUCLEAR)) {
      notes.add(summary.profile().text(NOT_NUCLEAR));
    }
    notes.add(
        "Another organism that was read as deeply as the genome, and is in no assembly, counts"
            + " towards the size and as missing sequence.");
    if (summary.profile().has(BETWEEN_HAPLOTYPES)) {
      notes.add(
          "The heterozygosity between the two assemblies comes from the k-mers that they do not"
              + " share. Uneven depth does not affect it, but it misses some variants in repeats.");
    }
    if (summary.is(Fact.COMPRESS)) {
      notes.add(
          "Each run of one base counts as a single base. The size, the heterozygosity and the QV are"
              + " of the compressed sequence, and no error in a run's length is seen.");
    }
    return notes;
  }

  /** The estimates with their intervals. */
  static Table table(Summary summary) {
    Values profile = summary.profile();
    List<List<Table.Cell>> rows = new ArrayList<>();
    if (profile.has(NOT_NUCLEAR)) {
      rows.add(row(profile, "Nuclear size of one chromosome set", "nuclear_length", Unit.BASES));
    }
    String size =
        profile.has(NOT_NUCLEAR) ? "Size with all other k-mers" : "Size of one chromosome set";
    rows.add(row(profile, size, "haploid_length", Unit.BASES));
    rows.add(row(profile, "Repeats within it", "repeat_length", Unit.BASES));
    rows.add(row(profile, "Heterozygosity", "heterozygosity", Unit.SHARE));
    if (profile.has(BETWEEN_HAPLOTYPES)) {
      rows.add(
          row(
              profile,
              "Heterozygosity between the two assemblies",
              BETWEEN_HAPLOTYPES,
              Unit.SHARE));
    }
    rows.add(row(profile, "k-mer depth of one haplotype (1n)", "kmer_coverage", Unit.DEPTH));
    rows.add(row(profile, "Wrong bases in the reads", "read_error_rate", Unit.SHARE));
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
