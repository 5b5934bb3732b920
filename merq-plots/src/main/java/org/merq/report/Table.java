package org.merq.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    static Column of(Measure measure) {
      return new Column(measure.title(), measure.meaning(), true);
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

  /** A row for each of the results' rows, and a column for each of the measures that any has. */
  static Table of(Results results, List<Measure> measures) {
    List<Measure> present = measures.stream().filter(measure -> measure.isIn(results)).toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("Assembly")));
    present.forEach(measure -> columns.add(Column.of(measure)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Row row : results.rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.name())));
      present.forEach(measure -> cells.add(Cell.of(row.get(measure), measure.unit())));
      rows.add(cells);
    }
    return new Table(columns, rows, "");
  }

  static Table of(Results results, Measure.Topic topic) {
    return of(
        results,
        Arrays.stream(Measure.values()).filter(measure -> measure.topic() == topic).toList());
  }
}
