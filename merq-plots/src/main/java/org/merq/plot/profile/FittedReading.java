package org.merq.plot.profile;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.merq.io.TsvReader;
import org.merq.output.ProfileTables;
import org.merq.plot.Labels;
import org.merq.profile.ProfileOptions;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import org.merq.summary.Values;

/** One row of the table of readings, with its numbers by column. A failed fit has no estimates. */
record FittedReading(String name, String status, boolean gce, Map<String, Double> numbers) {
  /** The best reading of a result folder, then any rival, and any tentative one. */
  static List<FittedReading> read(Path folder) {
    List<FittedReading> readings = new ArrayList<>();
    try (TsvReader rows = TsvReader.open(folder.resolve(ProfileTables.READINGS))) {
      while (rows.next()) {
        if (rows.count("ploidy") < 1 || rows.count("ploidy") > ProfileOptions.MAX_PLOIDY) {
          throw rows.error("the ploidy is out of range");
        }
        List<String> keys =
            rows.header().stream().filter(key -> !key.matches("reading|status|model")).toList();
        boolean gce = rows.text("model").equals("gce");
        readings.add(
            new FittedReading(
                rows.text("reading"),
                rows.text("status"),
                gce,
                new HashMap<>(Maps.toMap(keys, rows::number))));
      }
      if (readings.isEmpty()) {
        throw rows.error("the table has no rows");
      }
    }
    // The table of an earlier release holds figures that its summary withholds once it is read.
    if (Files.exists(folder.resolve(Summary.FILE))) {
      Values profile = SummaryJson.read(folder).profile();
      readings.forEach(
          reading ->
              reading
                  .numbers
                  .keySet()
                  .removeIf(key -> !profile.has(key) && !profile.group(reading.name).has(key)));
    }
    return readings;
  }

  int ploidy() {
    return (int) number("ploidy");
  }

  double coverage() {
    return number("kmer_coverage");
  }

  boolean hasLength() {
    return number("haploid_length") > 0;
  }

  boolean fitted() {
    return coverage() > 0;
  }

  String title() {
    String setting = part("k = %.0f", number("k")) + ", ploidy " + ploidy();
    return (gce ? "GCE" : "Genome") + " profile (" + setting + "): " + status;
  }

  String describe() {
    double length = number("haploid_length");
    double nuclear = number("nuclear_length");
    return (Double.isNaN(length) ? "Size withheld" : bases(length))
        + (nuclear < length ? " (" + bases(nuclear) + " nuclear)" : "")
        + part(", %.0f%% unique", 100 * number("unique_length") / length)
        + (ploidy() == 1 ? "" : part("; heterozygosity %.2f%%", 100 * number("heterozygosity")))
        + part("; 1n coverage %.1f×", coverage())
        + part("; overdispersion %.2f", number("overdispersion"))
        + part("; read errors %.2f%%", 100 * number("read_error_rate"));
  }

  private double number(String key) {
    return numbers.getOrDefault(key, Double.NaN);
  }

  private static String bases(double length) {
    return Labels.compact(length).replaceFirst("([\\d.]+)", "$1 ") + "b";
  }

  private static String part(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }
}
