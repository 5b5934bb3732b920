package org.merq.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One object of summary.json, as maps, lists, numbers and strings. Any key may be absent. */
record Values(Map<?, ?> map) {
  /** NaN if the value is null or absent. */
  double number(String key) {
    return map.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  boolean has(String key) {
    return map.get(key) != null;
  }

  boolean is(String key) {
    return Boolean.TRUE.equals(map.get(key));
  }

  String text(String key) {
    return Objects.toString(map.get(key), "");
  }

  Values group(String key) {
    return new Values(map.get(key) instanceof Map<?, ?> inner ? inner : Map.of());
  }

  List<?> list(String key) {
    return map.get(key) instanceof List<?> items ? items : List.of();
  }

  List<Values> groups(String key) {
    return list(key).stream().map(item -> new Values((Map<?, ?>) item)).toList();
  }
}
