package org.merq.summary;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.merq.io.Json;

/** One object of summary.json. Any key may be absent. */
public record Values(JsonObject json) {
  /** NaN if the value is null or absent. */
  public double number(String key) {
    return json.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  public boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  public boolean is(String key) {
    return json.get(key) instanceof JsonPrimitive value && value.getAsBoolean();
  }

  public String text(String key) {
    return json.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  /** The object under a key; this one for the empty key. */
  public Values group(String key) {
    return key.isEmpty()
        ? this
        : new Values(json.get(key) instanceof JsonObject inner ? inner : new JsonObject());
  }

  /** A list of numbers, with NaN for null. */
  public List<Double> numbers(String key) {
    return items(key).stream()
        .map(item -> item.isJsonNull() ? Double.NaN : item.getAsDouble())
        .toList();
  }

  public List<String> texts(String key) {
    return items(key).stream().map(JsonElement::getAsString).toList();
  }

  public List<Values> groups(String key) {
    return items(key).stream().map(item -> new Values(item.getAsJsonObject())).toList();
  }

  /** Sets a value within a group, which is made if need be. */
  void put(String group, String key, Object value) {
    if (!group.isEmpty() && !json.has(group)) {
      json.add(group, new JsonObject());
    }
    Json.put(group(group).json, key, value);
  }

  private List<JsonElement> items(String key) {
    return json.get(key) instanceof JsonArray items ? items.asList() : List.of();
  }
}
