package org.merq.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;

/** The tables that have a row for each assembly and a column for each metric, such as qv.tsv. */
final class MetricTables {
  private MetricTables() {}

  /** A table is written if any of its metrics was measured. */
  static void write(EvalResult result, ResultFolder folder) {
    Metrics.ALL.stream()
        .filter(metric -> !metric.definition().table().isEmpty())
        .filter(metric -> result.rows().stream().anyMatch(row -> metric.of(row).isPresent()))
        .collect(Collectors.groupingBy(metric -> metric.definition().table()))
        .forEach((table, columns) -> write(result.rows(), columns, folder.file(table)));
  }

  private static void write(List<AssemblyResult> rows, List<Metric> columns, Path file) {
    List<String> header =
        Stream.concat(Stream.of("assembly"), columns.stream().map(Metric::key)).toList();
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      for (AssemblyResult row : rows) {
        @Nullable Object[] cells = new Object[header.size()];
        Arrays.setAll(cells, i -> i == 0 ? row.name() : columns.get(i - 1).of(row).orElse(null));
        out.row(cells);
      }
    }
  }
}
