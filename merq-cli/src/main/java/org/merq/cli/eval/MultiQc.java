package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.util.List;
import org.merq.output.Json;
import org.merq.report.Measure;
import org.merq.report.Results;
import org.merq.report.Row;
import org.merq.report.Unit;

/** The headline figures as a table of MultiQC's custom content. */
final class MultiQc {
  private MultiQc() {}

  /** MultiQC merges the tables of many runs, since they share an id. */
  static JsonObject of(Results results) {
    List<Measure> measures = Measure.headline(results);
    JsonObject headers = new JsonObject();
    measures.forEach(measure -> headers.add(measure.key(), header(measure)));
    JsonObject data = new JsonObject();
    for (Row row : results.rows()) {
      JsonObject cells = new JsonObject();
      for (Measure measure : measures) {
        double value = row.get(measure) * (measure.unit() == Unit.SHARE ? 100 : 1);
        if (Double.isFinite(value)) {
          cells.addProperty(measure.key(), value);
        }
      }
      data.add(sample(row, results), cells);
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

  /**
   * Every run's combined row has the same name, so here it takes its assemblies' names. MultiQC
   * puts names into its page as they are, so markup is replaced.
   */
  private static String sample(Row row, Results results) {
    List<String> assemblies = results.assemblies().stream().map(Row::name).toList();
    String name = results.isCombined(row) ? String.join(" + ", assemblies) : row.name();
    return name.replaceAll("[<>&\"']", "_");
  }

  private static JsonObject header(Measure measure) {
    JsonObject header =
        Json.object("title", measure.title(), "description", measure.meaning(), "min", 0);
    switch (measure.unit()) {
      case QV, DEPTH -> Json.put(header, "format", "{:.1f}");
      case PERCENT, SHARE -> Json.put(header, "format", "{:.2f}", "suffix", "%");
      case BASES -> Json.put(header, "format", "{:,.0f}", "suffix", " bp");
      case COUNT -> Json.put(header, "format", "{:,.0f}");
    }
    return header;
  }
}
