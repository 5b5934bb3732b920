package org.merq.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.SideBySide;
import org.merq.summary.SideBySide.Entry;
import org.merq.summary.Trend;

/** Writes a row for each figure, with each assembly's value and then each one's trend. */
public final class ComparisonTable {
  public static final String FILE = "comparison.tsv";

  private ComparisonTable() {}

  public static void write(SideBySide comparison, Path file) {
    List<Entry> entries = comparison.entries();
    List<Entry> judged = entries.stream().filter(entry -> entry.baseline().isPresent()).toList();
    List<String> header = new ArrayList<>(List.of("metric"));
    entries.forEach(entry -> header.add(entry.label()));
    judged.forEach(entry -> header.add(entry.label() + " trend"));
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      for (Metric metric : Metrics.ALL) {
        if (entries.stream().anyMatch(entry -> entry.row().cell(metric) != null)) {
          List<@Nullable Object> cells = new ArrayList<>(List.of(metric.key()));
          entries.forEach(entry -> cells.add(entry.row().cell(metric)));
          judged.stream()
              .map(entry -> entry.trend(metric))
              .forEach(trend -> cells.add(trend == Trend.NOT_JUDGED ? Double.NaN : trend));
          out.row(cells.toArray());
        }
      }
    }
  }
}
