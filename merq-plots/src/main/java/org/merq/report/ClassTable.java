package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import org.merq.composition.SequenceClass;
import org.merq.summary.CopyMetric;
import org.merq.summary.Row;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** The report's table of the sequences that are not autosomal. */
final class ClassTable {
  private ClassTable() {}

  private record Line(String assembly, SequenceClass kind, Values totals) {
    String longest() {
      List<String> names = totals.texts("longest");
      return String.join(", ", names) + (totals.number("sequences") > names.size() ? ", …" : "");
    }
  }

  /** A line for each such class of each assembly; there may be none. */
  static Table of(List<Row> assemblies) {
    List<Line> lines = new ArrayList<>();
    for (Row assembly : assemblies) {
      for (SequenceClass kind : SequenceClass.values()) {
        Values totals = assembly.group(CopyMetric.CLASSES).group(kind.label());
        if (kind != SequenceClass.AUTOSOMAL && totals.number("sequences") > 0) {
          lines.add(new Line(assembly.name(), kind, totals));
        }
      }
    }
    return new Table.Builder<>(lines)
        .text("Assembly", "name", Line::assembly)
        .text("Class", "", line -> line.kind().label())
        .number("Sequences", Unit.COUNT, line -> line.totals().number("sequences"))
        .number("Length", Unit.BASES, line -> line.totals().number("bases"))
        .text("Longest", "", Line::longest)
        .text("Meaning", "meaning", line -> meaning(line.kind()))
        .build(
            "Sequence classes",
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
