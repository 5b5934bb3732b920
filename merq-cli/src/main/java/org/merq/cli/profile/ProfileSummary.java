package org.merq.cli.profile;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;

/** The lines that {@code merq profile} prints, from the content of profile.json. */
final class ProfileSummary {
  private static final String BASES = "%,.0f";
  private static final String PERCENT = "%.3f%%";

  private final JsonObject json;
  private final TextOutput out;

  ProfileSummary(JsonObject json, TextOutput out) {
    this.json = json;
    this.out = out;
  }

  void print() {
    line("Status", json.get("status").getAsString() + ". " + json.get("reason").getAsString());
    estimate("Haploid length", "haploid_length", BASES, 1);
    estimate("  unique", "unique_length", BASES, 1);
    estimate("  repeats", "repeat_length", BASES, 1);
    if (json.get("non_nuclear_reason") instanceof JsonPrimitive) {
      estimate("Nuclear length", "nuclear_length", BASES, 1);
    }
    estimate("Heterozygosity", "heterozygosity", PERCENT, 100);
    JsonObject forms = json.getAsJsonObject("heterozygosity_forms");
    if (forms != null && forms.size() > 1) {
      JsonObject intervals =
          json.getAsJsonObject("intervals").getAsJsonObject("heterozygosity_forms");
      forms
          .keySet()
          .forEach(
              form -> estimate("  " + form, forms.get(form), intervals.get(form), PERCENT, 100));
    }
    estimate("1n coverage", "kmer_coverage", "%.2f", 1);
    estimate("Homozygous depth", "depth", "%.2f", 1);
    estimate("Overdispersion", "overdispersion", "%.2f", 1);
    estimate("Read error rate", "read_error_rate", PERCENT, 100);
    estimate("Model fit", "model_fit", "%.1f%%", 100);
  }

  private void estimate(String label, String key, String format, double scale) {
    JsonObject intervals = json.getAsJsonObject("intervals");
    estimate(label, json.get(key), intervals == null ? null : intervals.get(key), format, scale);
  }

  private void estimate(
      String label,
      @Nullable JsonElement value,
      @Nullable JsonElement interval,
      String format,
      double scale) {
    if (value == null || value.isJsonNull()) {
      return;
    }
    Function<JsonElement, String> shown =
        number -> String.format(Locale.ROOT, format, scale * number.getAsDouble());
    line(
        label,
        interval instanceof JsonArray ends
            ? String.format(
                Locale.ROOT,
                "%-16s(%s to %s)",
                shown.apply(value),
                shown.apply(ends.get(0)),
                shown.apply(ends.get(1)))
            : shown.apply(value));
  }

  private void line(String label, String text) {
    out.text(String.format(Locale.ROOT, "%-18s%s", label, text)).newline();
  }
}
