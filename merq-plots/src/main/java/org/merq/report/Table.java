package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import org.merq.summary.Metric;
import org.merq.summary.Row;
import org.merq.summary.Unit;

/**
 * A table of the report.
 *
 * @param label its name for screen readers
 * @param note what the reader should know about the choice of rows; may be empty
 */
record Table(String label, List<Column> columns, List<List<Cell>> rows, String note) {
  record Column(String title, boolean numeric) {
    static Column text(String title) {
      return new Column(title, false);
    }

    static Column number(String title) {
      return new Column(title, true);
    }
  }

  /**
   * One cell.
   *
   * @param order the exact number to sort by; empty if there is none
   * @param style a class of report.css; may be empty
   */
  record Cell(String text, String order, String style) {
    static Cell text(String text) {
      return styled(text, "");
    }

    static Cell styled(String text, String style) {
      return new Cell(text, "", style);
    }

    static Cell of(double value, Unit unit) {
      return new Cell(unit.show(value), Double.isNaN(value) ? "" : Double.toString(value), "");
    }
  }

  /** A line for each metric that any row has, and a column for each row that has any. */
  static Table of(List<Row> rows, List<Metric> metrics) {
    return of(rows, metrics, false);
  }

  /** The same, with each metric's meaning. */
  static Table explained(List<Row> rows, List<Metric> metrics) {
    return of(rows, metrics, true);
  }

  private static Table of(List<Row> rows, List<Metric> metrics, boolean explained) {
    List<Row> shown = rows.stream().filter(row -> metrics.stream().anyMatch(row::has)).toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("")));
    shown.forEach(row -> columns.add(Column.number(row.name())));
    if (explained) {
      columns.add(Column.text("Meaning"));
    }
    List<List<Cell>> lines = new ArrayList<>();
    for (Metric metric : metrics) {
      if (shown.stream().anyMatch(row -> row.has(metric))) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.styled(metric.title(), "name")));
        shown.forEach(row -> cells.add(Cell.text(row.show(metric))));
        if (explained) {
          cells.add(Cell.styled(metric.meaning(), "meaning"));
        }
        lines.add(cells);
      }
    }
    return new Table("Figures", columns, lines, "");
  }
}
