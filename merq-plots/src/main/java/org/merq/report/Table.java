package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/**
 * A table of the report.
 *
 * @param note what the reader should know about the choice of rows; may be empty
 */
record Table(List<Column> columns, List<List<Cell>> rows, String note) {
  /** A heading, with the sentence that explains it or an empty one. */
  record Column(String title, String meaning, boolean numeric) {
    static Column text(String title) {
      return new Column(title, "", false);
    }

    static Column of(Metric metric) {
      return new Column(metric.display().title(), metric.display().meaning(), true);
    }
  }

  /** What is shown, and the exact number to sort by, which is empty if there is none. */
  record Cell(String text, String order) {
    static Cell text(String text) {
      return new Cell(text, "");
    }

    static Cell of(double value, Unit unit) {
      return new Cell(unit.show(value), Double.isNaN(value) ? "" : Double.toString(value));
    }
  }

  /** A row for each of the summary's rows, and a column for each of the metrics that any has. */
  static Table of(Summary summary, List<Metric> metrics) {
    List<Metric> present = metrics.stream().filter(metric -> summary.has(metric)).toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("Assembly")));
    present.forEach(metric -> columns.add(Column.of(metric)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Row row : summary.rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.name())));
      present.forEach(metric -> cells.add(Cell.of(row.get(metric), metric.display().unit())));
      rows.add(cells);
    }
    return new Table(columns, rows, "");
  }

  static Table of(Summary summary, Topic... topics) {
    return of(summary, Metrics.shown(topics));
  }
}
