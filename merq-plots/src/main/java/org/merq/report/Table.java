package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.merq.summary.Grade;
import org.merq.summary.Metric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/**
 * A table of the report.
 *
 * @param label its name for screen readers
 * @param note what the reader should know about the choice of rows; may be empty
 */
record Table(String label, List<Column> columns, List<List<Cell>> rows, String note) {
  /** The style is a class of report.css, such as {@code name} or {@code number}; may be empty. */
  record Column(String title, String style) {}

  /**
   * One cell.
   *
   * @param order the exact number to sort by; empty if there is none
   * @param style a class beside its column's; may be empty
   */
  record Cell(String text, String order, String style) {
    static Cell text(String text) {
      return new Cell(text, "", "");
    }

    /** In the colour of a grade. */
    static Cell toned(String text, Grade grade) {
      return new Cell(text, "", "toned " + grade);
    }

    static Cell of(double value, Unit unit) {
      return new Cell(unit.show(value), Double.isNaN(value) ? "" : Double.toString(value), "");
    }
  }

  /** Makes a table with a row for each item, a column at a time. */
  static final class Builder<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<T, Cell>> cells = new ArrayList<>();

    Builder(List<T> items) {
      this.items = items;
    }

    Builder<T> cells(String title, String style, Function<T, Cell> cell) {
      columns.add(new Column(title, style));
      cells.add(cell);
      return this;
    }

    Builder<T> text(String title, String style, Function<T, String> text) {
      return cells(title, style, text.andThen(Cell::text));
    }

    Builder<T> number(String title, Unit unit, ToDoubleFunction<T> value) {
      return cells(title, "number", item -> Cell.of(value.applyAsDouble(item), unit));
    }

    Table build(String label, String note) {
      Function<T, List<Cell>> row = item -> cells.stream().map(cell -> cell.apply(item)).toList();
      return new Table(label, columns, items.stream().map(row).toList(), note);
    }
  }

  /** A line for each metric that any row has, and a column for each row that has any. */
  static Builder<Metric> ofFigures(
      List<Row> rows, List<Metric> metrics, BiFunction<Row, Metric, String> shown) {
    List<Metric> known =
        metrics.stream().filter(metric -> rows.stream().anyMatch(row -> row.has(metric))).toList();
    Builder<Metric> table = new Builder<>(known).text("", "name", Metric::title);
    for (Row row : rows) {
      if (known.stream().anyMatch(row::has)) {
        table.text(row.name(), "number", metric -> shown.apply(row, metric));
      }
    }
    return table;
  }

  static Builder<Metric> ofFigures(Summary summary, List<Metric> metrics) {
    return ofFigures(summary.rows(), metrics, (row, metric) -> show(summary, row, metric));
  }

  /** A figure, or a word in place of the dash if a warning is why there is none. */
  static String show(Summary summary, Row row, Metric metric) {
    boolean withheld =
        !row.has(metric) && row.lists(metric) && summary.withholds(metric.claim(), row);
    return withheld ? Chapter.WITHHELD : row.show(metric);
  }
}
