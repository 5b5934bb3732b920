package org.merq.plot.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.merq.io.TsvReader;
import org.merq.plot.Labels;
import org.merq.profile.ProfileOptions;

/** One row of the table of readings. The estimates of a failed fit are NaN. */
record FittedReading(
    String status,
    boolean gce,
    long k,
    int ploidy,
    double coverage,
    double overdispersion,
    double length,
    double uniqueLength,
    double heterozygosity,
    double errorRate,
    double nuclearLength) {

  /** The best reading, then its rival if there is one. */
  static List<FittedReading> read(Path table) {
    List<FittedReading> readings = new ArrayList<>();
    try (TsvReader rows = TsvReader.open(table)) {
      while (rows.next()) {
        if (rows.count("ploidy") < 1 || rows.count("ploidy") > ProfileOptions.MAX_PLOIDY) {
          throw rows.error("the ploidy is out of range");
        }
        readings.add(
            new FittedReading(
                rows.text("status"),
                rows.text("model").equals("gce"),
                rows.count("k"),
                (int) rows.count("ploidy"),
                rows.number("kmer_coverage"),
                rows.number("overdispersion"),
                rows.number("haploid_length"),
                rows.number("unique_length"),
                rows.number("heterozygosity"),
                rows.number("read_error_rate"),
                rows.header().contains("nuclear_length")
                    ? rows.number("nuclear_length")
                    : Double.NaN));
      }
      if (readings.isEmpty()) {
        throw rows.error("the table has no rows");
      }
    }
    return readings;
  }

  boolean fitted() {
    return coverage > 0;
  }

  String describe() {
    return (Double.isNaN(length) ? "Size withheld" : bases(length))
        + (nuclearLength < length ? " (" + bases(nuclearLength) + " nuclear)" : "")
        + part(", %.0f%% unique", 100 * uniqueLength / length)
        + (ploidy == 1 ? "" : part("; heterozygosity %.2f%%", 100 * heterozygosity))
        + part("; 1n coverage %.1f×", coverage)
        + part("; overdispersion %.2f", overdispersion)
        + part("; read errors %.2f%%", 100 * errorRate);
  }

  private static String bases(double length) {
    return Labels.compact(length).replaceFirst("([\\d.]+)", "$1 ") + "b";
  }

  private static String part(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }
}
