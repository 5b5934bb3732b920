package org.merq.report;

import static org.merq.summary.StructureMetric.LONG_READ_DEPTH;
import static org.merq.summary.StructureMetric.LONG_READ_ERROR_RATE;
import static org.merq.summary.StructureMetric.LONG_READ_N50;
import static org.merq.summary.StructureMetric.MISASSEMBLIES;
import static org.merq.summary.StructureMetric.MISJOINS;
import static org.merq.summary.StructureMetric.READ_SWITCHES;
import static org.merq.summary.StructureMetric.UNSPANNED_BASES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.merq.io.TsvReader;
import org.merq.summary.Assessment;
import org.merq.summary.Row;
import org.merq.summary.StructureGrade;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/**
 * What the report says of structure.
 *
 * @param checked whether reads were given for it
 * @param reads a sentence on the long reads; empty if none was placed
 * @param faults the misassemblies that matter most
 */
record StructureSection(
    boolean checked, String reads, Table totals, Table faults, List<Picture> maps) {
  private static final int MOST_FAULTS = 50;
  private static final Set<String> NO_MISASSEMBLY = Set.of("switch", "gap", "junction");

  /** A misjoin weighs most; a fault of unknown size is longer than the reads. */
  private record Fault(double weight, List<Table.Cell> cells) {}

  static StructureSection of(Summary summary, Path folder, Path drawn) {
    List<Picture> maps = new ArrayList<>();
    for (Row assembly : summary.assemblies()) {
      Picture.read(
              drawn,
              assembly.name() + ".faults",
              "Faults along " + assembly.name(),
              "Each bar is a sequence. Colour in it marks stretches, pointers above it mark single"
                  + " places, and the shading below it is the density of base errors.")
          .ifPresent(maps::add);
    }
    return new StructureSection(
        new Assessment(summary).topics().contains(Topic.STRUCTURE),
        reads(summary.whole()),
        Table.of(summary, Topic.STRUCTURE),
        faults(folder.resolve("structure.tsv")),
        maps);
  }

  /** An assembly's figure on the card. */
  static String score(Row assembly) {
    if (!assembly.has(MISASSEMBLIES)) {
      return "not checked";
    }
    return counted(assembly.get(MISASSEMBLIES), "fault", "faults");
  }

  /** The card's words. */
  static String explanation(Summary summary) {
    Row whole = summary.whole();
    if (!whole.has(MISASSEMBLIES)) {
      return "No long read could be placed, so structure was not checked.";
    }
    StringBuilder text = new StringBuilder("Long reads contradict ");
    text.append(counted(whole.get(MISASSEMBLIES), "place", "places"));
    if (whole.get(MISJOINS) > 0) {
      text.append(", with ").append(counted(whole.get(MISJOINS), "misjoin", "misjoins"));
    }
    if (whole.get(UNSPANNED_BASES) > 0) {
      text.append(", and cannot tell of ").append(whole.show(UNSPANNED_BASES));
    }
    text.append('.');
    if (whole.has(READ_SWITCHES)) {
      text.append(" As far as single reads reach, they show ");
      text.append(counted(whole.get(READ_SWITCHES), "haplotype switch.", "haplotype switches."));
    }
    if (!new Assessment(summary).doubts(Topic.STRUCTURE).isEmpty()) {
      text.append(" The reads do not suit this check; see the warnings.");
    } else if (summary.assemblies().stream().anyMatch(StructureGrade::isMuchUnspanned)) {
      text.append(
          " Over a quarter of an assembly could not be checked, so few faults prove little.");
    }
    return text.toString();
  }

  private static String reads(Row whole) {
    if (!whole.has(LONG_READ_DEPTH)) {
      return "";
    }
    return "The long reads have a depth of "
        + Unit.COUNT.show(whole.get(LONG_READ_DEPTH))
        + " and an N50 of "
        + Unit.BASES.show(whole.get(LONG_READ_N50))
        + ", and differ from the assembly at "
        + Unit.SHARE.show(whole.get(LONG_READ_ERROR_RATE))
        + " of their bases.";
  }

  private static String counted(double count, String one, String many) {
    return Unit.COUNT.show(count) + " " + (count == 1 ? one : many);
  }

  private static Table faults(Path table) {
    List<Fault> kept = new ArrayList<>();
    long all = 0;
    if (Files.exists(table)) {
      try (TsvReader rows = TsvReader.open(table, "kind")) {
        while (rows.next()) {
          if (!NO_MISASSEMBLY.contains(rows.text("kind"))) {
            all++;
            kept.add(fault(rows));
            kept.sort(Comparator.comparingDouble(fault -> -fault.weight()));
            kept.subList(Math.min(MOST_FAULTS, kept.size()), kept.size()).clear();
          }
        }
      }
    }
    List<Table.Column> columns = new ArrayList<>();
    List.of("Assembly", "Sequence", "Kind").forEach(title -> columns.add(Table.Column.text(title)));
    List.of("Start", "End", "Size", "Reads for", "Reads against")
        .forEach(title -> columns.add(new Table.Column(title, "", true)));
    columns.add(Table.Column.text("Reads go on at"));
    return new Table(
        columns,
        kept.stream().map(Fault::cells).toList(),
        all > kept.size()
            ? "Misjoins come first, then the largest. All "
                + Unit.COUNT.show((double) all)
                + " are in structure.tsv."
            : "structure.tsv also lists switches, gaps and candidate junctions.");
  }

  private static Fault fault(TsvReader row) {
    List<Table.Cell> cells = new ArrayList<>();
    List.of("assembly", "sequence", "kind")
        .forEach(key -> cells.add(Table.Cell.text(row.text(key))));
    List.of("start", "end", "size", "reads_for", "reads_against")
        .forEach(key -> cells.add(Table.Cell.of(row.number(key), Unit.COUNT)));
    double onward = row.number("goes_on_position");
    cells.add(
        Table.Cell.text(
            Double.isNaN(onward)
                ? Unit.NONE
                : row.text("goes_on_sequence") + ":" + Unit.COUNT.show(onward)));
    double size = Double.isNaN(row.number("size")) ? Double.MAX_VALUE : row.number("size");
    return new Fault(row.text("kind").equals("misjoin") ? Double.POSITIVE_INFINITY : size, cells);
  }
}
