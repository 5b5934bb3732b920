package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/** The tables that have a row for each assembly and a column for each metric, such as qv.tsv. */
final class MetricTables {
  private MetricTables() {}

  /** A table is written if the analysis of any of its metrics ran. */
  static void write(Summary summary, ResultFolder folder) {
    Metrics.ALL.stream()
        .filter(metric -> !metric.definition().table().isEmpty())
        .filter(metric -> summary.rows().stream().anyMatch(row -> row.lists(metric)))
        .collect(Collectors.groupingBy(metric -> metric.definition().table()))
        .forEach((table, columns) -> write(summary.rows(), columns, folder.file(table)));
  }

  private static void write(List<Row> rows, List<Metric> columns, Path file) {
    List<String> header =
        Stream.concat(Stream.of("assembly"), columns.stream().map(Metric::key)).toList();
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      for (Row row : rows) {
        out.row(Stream.concat(Stream.of(row.name()), columns.stream().map(row::cell)).toArray());
      }
    }
  }
}
