package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import org.merq.composition.SequenceClass;
import org.merq.report.Table.Cell;
import org.merq.report.Table.Column;
import org.merq.summary.CopyMetric;
import org.merq.summary.Row;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** The report's table of the sequences that are not autosomal. */
final class ClassTable {
  private ClassTable() {}

  /** A line for each such class of each assembly; there may be none. */
  static Table of(List<Row> assemblies) {
    List<List<Cell>> lines = new ArrayList<>();
    for (Row assembly : assemblies) {
      for (SequenceClass kind : SequenceClass.values()) {
        Values totals = assembly.group(CopyMetric.CLASSES).group(kind.label());
        if (kind != SequenceClass.AUTOSOMAL && totals.number("sequences") > 0) {
          List<String> longest = totals.texts("longest");
          lines.add(
              List.of(
                  Cell.styled(assembly.name(), "name"),
                  Cell.text(kind.label()),
                  Cell.of(totals.number("sequences"), Unit.COUNT),
                  Cell.of(totals.number("bases"), Unit.BASES),
                  Cell.text(
                      String.join(", ", longest)
                          + (totals.number("sequences") > longest.size() ? ", …" : "")),
                  Cell.styled(meaning(kind), "meaning")));
        }
      }
    }
    return new Table(
        "Sequence classes",
        List.of(
            Column.text("Assembly"),
            Column.text("Class"),
            Column.number("Sequences"),
            Column.number("Length"),
            Column.text("Longest"),
            Column.text("Meaning")),
        lines,
        "The rest is autosomal. composition.tsv has every sequence's class.");
  }

  private static String meaning(SequenceClass kind) {
    return switch (kind) {
      case AUTOSOMAL -> "Every haplotype has it.";
      case ONE_COPY -> "One haplotype's depth and no partner, as a sex chromosome has.";
      case ORGANELLE -> "Many copies in a cell: an organelle or plasmid, and no collapse.";
      case FOREIGN -> "Unlike the rest in GC and depth. Search a database before removing it.";
      case UNSUPPORTED -> "The reads lack at least half of its k-mers.";
    };
  }
}
