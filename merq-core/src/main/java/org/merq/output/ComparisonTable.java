package org.merq.output;

import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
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
        if (entries.stream().anyMatch(entry -> !entry.row().text(metric).isEmpty())) {
          List<Object> cells = new ArrayList<>(List.of(metric.key()));
          entries.forEach(entry -> cells.add(value(entry.row(), metric)));
          judged.stream()
              .map(entry -> entry.trend(metric))
              .forEach(trend -> cells.add(trend == Trend.NOT_JUDGED ? Double.NaN : trend));
          out.row(cells.toArray());
        }
      }
    }
  }

  /** Counts and words stand as they are, and other numbers as in every table. */
  private static Object value(Row row, Metric metric) {
    String text = row.text(metric);
    boolean fraction = !Double.isNaN(row.get(metric)) && Longs.tryParse(text) == null;
    return text.isEmpty() || fraction ? (Object) row.get(metric) : text;
  }
}
