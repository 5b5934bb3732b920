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
import org.merq.fault.FaultMark;
import org.merq.io.TsvReader;
import org.merq.output.FolderFaults;
import org.merq.plot.Ranking;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Metric;
import org.merq.summary.PhasingMetric;
import org.merq.summary.Row;
import org.merq.summary.StructureMetric;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The report's table of faults, which has the largest of each kind. */
final class FaultList {
  private static final int SHOWN_PER_KIND = 6;

  /** A row of the table, which ranks by the bases at fault. */
  private record Line(
      double rank, String title, double size, Row row, String locus, String detail) {}

  private final Summary summary;
  private final Map<FaultKind, Ranking<Line>> largest = new EnumMap<>(FaultKind.class);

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
    List<Line> lines = new ArrayList<>();
    list.largest.values().forEach(kind -> lines.addAll(kind.best()));
    lines.sort(Comparator.comparingDouble(line -> -line.rank()));
    boolean cut = list.largest.values().stream().anyMatch(kind -> kind.offered() > SHOWN_PER_KIND);
    String rest = Files.exists(folder.resolve("faults.tsv")) ? "faults.tsv has" : "the tracks have";
    String note = "These are the " + SHOWN_PER_KIND + " largest of each kind; " + rest + " all.";
    return new Table.Builder<>(lines)
        .text("Fault", "name", Line::title)
        .number("Size", Unit.BASES, Line::size)
        .text("Assembly", "", line -> line.row().name())
        .text("Place", "locus", Line::locus)
        .text("Detail", "meaning", Line::detail)
        .build("Faults", cut ? note : "");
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
          String locus = locus(windows.text("sequence"), start, end);
          String title = title("Base errors", FaultKind.BASE_ERROR, row);
          largest(FaultKind.BASE_ERROR)
              .offer(errors, () -> new Line(errors, title, errors, row, locus, detail));
        }
      }
    }
  }

  private void add(Fault fault, Row row) {
    FaultKind kind = fault.kind();
    double size = fault.size().isPresent() ? (double) fault.size().getAsLong() : Double.NaN;
    double rank = Double.isNaN(size) ? reach(kind, row) : size;
    String name =
        Ascii.toUpperCase(kind.label().charAt(0)) + kind.label().substring(1).replace('-', ' ');
    String locus = locus(fault.sequence(), fault.start(), fault.end());
    largest(kind)
        .offer(rank, () -> new Line(rank, title(name, kind, row), size, row, locus, detail(fault)));
  }

  /** A fault of no size, such as a switch, ranks by the length over which its evidence reaches. */
  private static double reach(FaultKind kind, Row row) {
    Metric length =
        kind.claim == Claim.STRUCTURE ? StructureMetric.LONG_READ_N50 : PhasingMetric.BLOCK_N50;
    boolean far = kind.claim == Claim.STRUCTURE || kind.mark == FaultMark.PARENTAL_SWITCH;
    return far && row.has(length) ? row.get(length) : 0;
  }

  private Ranking<Line> largest(FaultKind kind) {
    return largest.computeIfAbsent(kind, unused -> new Ranking<>(SHOWN_PER_KIND));
  }

  private String title(String name, FaultKind kind, Row row) {
    return name + (summary.doubt(kind.claim, row) == Doubt.NONE ? "" : " (in doubt)");
  }

  private static String detail(Fault fault) {
    FaultKind kind = fault.kind();
    String onward = kind.isStretch() ? ". Its partner is " : "; they go on at ";
    return kind.meaning
        + (fault.detail().isEmpty() ? "" : " (" + fault.detail() + ")")
        + fault
            .reads()
            .filter(reads -> reads.against() > 0)
            .map(reads -> ". " + reads.against() + " reads against, " + reads.inFavour() + " for")
            .orElse("")
        + fault.partner().map(at -> onward + locus(at.sequence(), at.start(), at.end())).orElse("")
        + (kind.needsBreak() ? ". The size is that of the shorter side" : "");
  }

  /** As IGV takes it, counted from 1. */
  private static String locus(String sequence, long start, long end) {
    return sequence + ":" + (start + 1) + "-" + Math.max(end, start + 1);
  }
}
