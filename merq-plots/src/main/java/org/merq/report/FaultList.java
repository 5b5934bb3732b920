package org.merq.report;

import com.google.common.base.Ascii;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.merq.fault.Fault;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.io.TsvReader;
import org.merq.output.FolderFaults;
import org.merq.run.Doubt;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Row;
import org.merq.summary.StructureMetric;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The report's table of faults, which has the largest of each kind. */
final class FaultList {
  private static final int SHOWN_PER_KIND = 6;
  private static final Comparator<Line> LARGEST_FIRST =
      Comparator.comparingDouble(line -> -line.rank());

  /** A row of the table, which ranks by the bases at fault. */
  private record Line(double rank, List<Table.Cell> cells) {}

  private final Summary summary;
  private final Map<FaultKind, List<Line>> largest = new EnumMap<>(FaultKind.class);
  private long count;

  private FaultList(Summary summary) {
    this.summary = summary;
  }

  static Table of(Summary summary, Path folder) {
    FaultList list = new FaultList(summary);
    for (Row row : summary.assemblies()) {
      // Base errors are too many, and are listed by the windows in which they crowd.
      FolderFaults.forEach(
          folder,
          summary,
          row,
          kind -> kind != FaultKind.BASE_ERROR,
          fault -> list.add(fault, row));
      if (row.has(AccuracyMetric.LOCATED_ERRORS)) {
        list.addWindows(folder.resolve("worst-windows.tsv"), row);
      }
    }
    List<Table.Column> columns =
        List.of(
            Table.Column.text("Fault"),
            Table.Column.number("Size"),
            Table.Column.text("Assembly"),
            Table.Column.text("Place"),
            Table.Column.text("Detail"));
    List<List<Table.Cell>> rows =
        list.largest.values().stream()
            .flatMap(List::stream)
            .sorted(LARGEST_FIRST)
            .map(Line::cells)
            .toList();
    String note =
        rows.size() == list.count
            ? ""
            : "These are the "
                + SHOWN_PER_KIND
                + " largest of each kind; "
                + (Files.exists(folder.resolve("faults.tsv"))
                    ? "faults.tsv has all."
                    : "the tracks have all.");
    return new Table("Faults", columns, rows, note);
  }

  private void addWindows(Path table, Row row) {
    try (TsvReader windows = TsvReader.open(table)) {
      while (windows.next()) {
        if (windows.text("assembly").equals(row.name())) {
          double errors = windows.number("located_errors");
          long start = windows.count("start");
          long end = windows.count("end");
          String detail =
              Chapter.counted(errors, "error", "errors")
                  + " in a window of "
                  + Unit.BASES.show((double) (end - start));
          add(
              FaultKind.BASE_ERROR,
              "Base errors",
              row,
              errors,
              errors,
              locus(windows.text("sequence"), start, end),
              detail);
        }
      }
    }
  }

  private void add(Fault fault, Row row) {
    FaultKind kind = fault.kind();
    double size = fault.size().isPresent() ? (double) fault.size().getAsLong() : Double.NaN;
    // A misassembly has no size if no read crosses it.
    double unknown = kind.track == Track.MISASSEMBLIES ? row.get(StructureMetric.LONG_READ_N50) : 0;
    String detail =
        kind.meaning
            + (fault.detail().isEmpty() ? "" : " (" + fault.detail() + ")")
            + fault
                .reads()
                .filter(reads -> reads.against() > 0)
                .map(
                    reads ->
                        ". " + reads.against() + " reads against, " + reads.inFavour() + " for")
                .orElse("")
            + fault
                .partner()
                .map(
                    other ->
                        (kind.isStretch() ? ". Its partner is " : "; they go on at ")
                            + locus(other.sequence(), other.start(), other.end()))
                .orElse("")
            + (kind.needsBreak() ? ". The size is that of the shorter side" : "");
    String title =
        Ascii.toUpperCase(kind.label().charAt(0)) + kind.label().substring(1).replace('-', ' ');
    add(
        kind,
        title,
        row,
        size,
        Double.isNaN(size) ? unknown : size,
        locus(fault.sequence(), fault.start(), fault.end()),
        detail);
  }

  private void add(
      FaultKind kind,
      String title,
      Row row,
      double size,
      double rank,
      String locus,
      String detail) {
    count++;
    List<Line> kept = largest.computeIfAbsent(kind, unused -> new ArrayList<>());
    if (kept.size() < SHOWN_PER_KIND || rank > kept.get(SHOWN_PER_KIND - 1).rank()) {
      boolean doubted = summary.doubt(kind.claim, row) != Doubt.NONE;
      kept.add(
          new Line(
              rank,
              List.of(
                  Table.Cell.styled(title + (doubted ? " (in doubt)" : ""), "name"),
                  Table.Cell.of(size, Unit.BASES),
                  Table.Cell.text(row.name()),
                  Table.Cell.styled(locus, "locus"),
                  Table.Cell.styled(detail, "meaning"))));
      kept.sort(LARGEST_FIRST);
      kept.subList(Math.min(SHOWN_PER_KIND, kept.size()), kept.size()).clear();
    }
  }

  /** As IGV takes it, counted from 1. */
  private static String locus(String sequence, long start, long end) {
    return sequence + ":" + (start + 1) + "-" + Math.max(end, start + 1);
  }
}
