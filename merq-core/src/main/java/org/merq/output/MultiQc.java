package org.merq.output;

import com.google.gson.JsonObject;
import java.util.Iterator;
import java.util.List;
import org.merq.io.Json;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The headline figures as a table of MultiQC's custom content. */
final class MultiQc {
  private MultiQc() {}

  /** MultiQC merges the tables of many runs, since they share an id. */
  static JsonObject of(Summary summary) {
    List<Metric> metrics = Metrics.headline(summary);
    JsonObject headers = new JsonObject();
    metrics.forEach(metric -> headers.add(metric.key(), header(metric)));
    JsonObject data = new JsonObject();
    Iterator<String> keys =
        MultiQcNames.of(summary.rows().stream().map(row -> sample(row, summary)).toList())
            .iterator();
    for (Row row : summary.rows()) {
      JsonObject cells = new JsonObject();
      for (Metric metric : metrics) {
        double value = row.get(metric) * (metric.unit() == Unit.SHARE ? 100 : 1);
        if (Double.isFinite(value)) {
          cells.addProperty(metric.key(), value);
        }
      }
      data.add(keys.next(), cells);
    }
    return Json.object(
        "id", "merq",
        "section_name", "merq",
        "description", "evaluates genome assemblies by the k-mers of their reads.",
        "plot_type", "table",
        "pconfig", Json.object("id", "merq_table", "title", "merq", "col1_header", "Assembly"),
        "headers", headers,
        "data", data);
  }

  /** Every run's combined row has the same name, so here it takes its assemblies' names. */
  private static String sample(Row row, Summary summary) {
    List<String> assemblies = summary.assemblies().stream().map(Row::name).toList();
    return summary.isCombined(row) ? String.join(" + ", assemblies) : row.name();
  }

  private static JsonObject header(Metric metric) {
    JsonObject header =
        Json.object("title", metric.title(), "description", metric.meaning(), "min", 0);
    switch (metric.unit()) {
      case QV, DEPTH -> Json.put(header, "format", "{:.1f}");
      case PERCENT, SHARE -> Json.put(header, "format", "{:.2f}", "suffix", "%");
      case BASES -> Json.put(header, "format", "{:,.0f}", "suffix", " bp");
      case COUNT -> Json.put(header, "format", "{:,.0f}");
      case TEXT -> header.remove("min");
    }
    return header;
  }
}
