package org.merq.source;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Optional;

/**
 * Turns the records that a {@link WorkFolder} keeps into JSON and back, for one version of merq.
 */
final class SavedValues {
  static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .serializeSpecialFloatingPointValues()
          .registerTypeAdapter(Optional.class, new AsList())
          .create();

  private SavedValues() {}

  /** An optional value is a list of none or one. */
  private static final class AsList
      implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
    @Override
    public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
      return context.serialize(value.stream().toList());
    }

    @Override
    public Optional<?> deserialize(
        JsonElement json, Type type, JsonDeserializationContext context) {
      Type content = ((ParameterizedType) type).getActualTypeArguments()[0];
      return json.getAsJsonArray().asList().stream()
          .findFirst()
          .map(item -> context.deserialize(item, content));
    }
  }
}
