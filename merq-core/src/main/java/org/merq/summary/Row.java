package org.merq.summary;

import com.google.common.primitives.Longs;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;
import org.merq.eval.AssemblyResult;
import org.merq.io.Json;

/** The metrics of one assembly, or of all combined. */
public final class Row {
  private final Values values;

  Row(Values values) {
    this.values = values;
  }

  static Row of(AssemblyResult result) {
    Row row = new Row(new Values(Json.object("name", result.name())));
    for (Metric metric : Metrics.ALL) {
      metric.of(result).ifPresent(value -> row.put(metric, value));
    }
    return row;
  }

  public String name() {
    return values.text("name");
  }

  /** NaN if the figure does not exist. */
  public double get(Metric metric) {
    return holder(metric).number(metric.key());
  }

  public boolean has(Metric metric) {
    return holder(metric).has(metric.key());
  }

  public boolean is(Metric metric) {
    return holder(metric).is(metric.key());
  }

  public String text(Metric metric) {
    return holder(metric).text(metric.key());
  }

  /** A metric whose value is an object. */
  public Values group(Metric metric) {
    return holder(metric).group(metric.key());
  }

  public String show(Metric metric) {
    Unit unit = metric.unit();
    return unit == Unit.TEXT && has(metric) ? text(metric) : unit.show(get(metric));
  }

  /** Whether the metric's family ran, even if the figure does not exist. */
  public boolean lists(Metric metric) {
    return holder(metric).json().has(metric.key());
  }

  void withhold(Metric metric) {
    if (lists(metric)) {
      put(metric, Double.NaN);
    }
  }

  void put(Metric metric, Object value) {
    values.put(metric.definition().group(), metric.key(), value);
  }

  /** A number, a flag or a text, as it stands in a table; null if the figure does not exist. */
  public @Nullable Object cell(Metric metric) {
    if (!(holder(metric).json().get(metric.key()) instanceof JsonPrimitive value)) {
      return null;
    }
    if (!value.isNumber()) {
      return value.getAsString();
    }
    Long whole = Longs.tryParse(value.getAsString());
    return whole == null ? (Object) value.getAsDouble() : whole;
  }

  public JsonObject json() {
    return values.json();
  }

  private Values holder(Metric metric) {
    return values.group(metric.definition().group());
  }
}
