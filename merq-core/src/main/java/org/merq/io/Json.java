package org.merq.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.run.Claim;
import org.merq.run.Warning;

/** Builds and writes JSON. Keys keep their order; a number that is not finite becomes null. */
public final class Json {
  private Json() {}

  /** An object from alternating keys and values; a value may be a list or another element. */
  public static JsonObject object(@Nullable Object... keysAndValues) {
    JsonObject object = new JsonObject();
    put(object, keysAndValues);
    return object;
  }

  /** Adds alternating keys and values to an object. */
  public static void put(JsonObject object, @Nullable Object... keysAndValues) {
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add(String.valueOf(keysAndValues[i]), element(keysAndValues[i + 1]));
    }
  }

  /** A table's row as an object, with a key for each column. */
  public static JsonObject row(List<String> columns, @Nullable Object[] cells) {
    JsonObject row = new JsonObject();
    for (int column = 0; column < cells.length; column++) {
      row.add(columns.get(column), element(cells[column]));
    }
    return row;
  }

  public static JsonElement warnings(List<Warning> warnings) {
    return element(warnings.stream().map(Json::warning).toList());
  }

  private static JsonObject warning(Warning warning) {
    JsonObject json = object("code", warning.code(), "message", warning.message());
    if (!warning.subject().isEmpty()) {
      json.addProperty("subject", warning.subject());
    }
    if (!warning.spares().isEmpty()) {
      put(json, "spares", warning.spares().stream().map(Claim::label).toList());
    }
    return json;
  }

  public static String text(JsonElement element) {
    return new GsonBuilder()
        .serializeNulls()
        .disableHtmlEscaping()
        .setPrettyPrinting()
        .create()
        .toJson(element);
  }

  public static void write(JsonElement element, TextOutput out) {
    out.text(text(element)).newline();
  }

  public static void write(JsonElement element, Path file) {
    try (TextOutput out = TextOutput.create(file)) {
      write(element, out);
    }
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return JsonNull.INSTANCE;
    } else if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    }
    return new JsonPrimitive(value.toString());
  }
}
