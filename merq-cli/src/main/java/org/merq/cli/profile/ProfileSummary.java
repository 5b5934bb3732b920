package org.merq.cli.profile;

import com.google.common.base.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.merq.summary.Values;

/** The lines that {@code merq profile} prints, from the content of profile.json. */
final class ProfileSummary {
  private static final String BASES = "%,.0f";
  private static final String PERCENT = "%.3f%%";
  private static final String FORMS = "heterozygosity_forms";

  private ProfileSummary() {}

  static List<String> lines(Values profile) {
    Values intervals = profile.group("intervals");
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Status", profile.text("status") + ". " + profile.text("reason"));
    lines.put("Haploid length", estimate(profile, intervals, "haploid_length", BASES));
    lines.put("  unique", estimate(profile, intervals, "unique_length", BASES));
    lines.put("  repeats", estimate(profile, intervals, "repeat_length", BASES));
    if (profile.has("non_nuclear_reason")) {
      lines.put("Nuclear length", estimate(profile, intervals, "nuclear_length", BASES));
    }
    lines.put("Heterozygosity", estimate(profile, intervals, "heterozygosity", PERCENT));
    Values forms = profile.group(FORMS);
    if (forms.json().size() > 1) {
      for (String form : forms.json().keySet()) {
        lines.put("  " + form, estimate(forms, intervals.group(FORMS), form, PERCENT));
      }
    }
    lines.put("1n coverage", estimate(profile, intervals, "kmer_coverage", "%.2f"));
    lines.put("Homozygous depth", estimate(profile, intervals, "depth", "%.2f"));
    lines.put("Overdispersion", estimate(profile, intervals, "overdispersion", "%.2f"));
    lines.put("Read error rate", estimate(profile, intervals, "read_error_rate", PERCENT));
    lines.put("Model fit", estimate(profile, intervals, "model_fit", "%.1f%%"));
    return lines.entrySet().stream()
        .filter(line -> !line.getValue().isEmpty())
        .map(line -> Strings.padEnd(line.getKey(), 18, ' ') + line.getValue())
        .toList();
  }

  /**
   * With any interval; empty if there is no value. A format with a percent sign takes a fraction.
   */
  private static String estimate(Values values, Values intervals, String key, String format) {
    double scale = format.endsWith("%%") ? 100 : 1;
    Function<Double, String> shown = number -> String.format(Locale.ROOT, format, scale * number);
    String value = values.has(key) ? shown.apply(values.number(key)) : "";
    List<String> ends = intervals.numbers(key).stream().map(shown).toList();
    return value.isEmpty() || ends.isEmpty()
        ? value
        : Strings.padEnd(value, 16, ' ') + "(" + String.join(" to ", ends) + ")";
  }
}
