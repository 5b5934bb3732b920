package org.merq.output;

import java.nio.file.Path;
import java.util.Map;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;

/** The tables behind spectrum plots. */
public final class SpectrumTables {
  private SpectrumTables() {}

  /** Writes the non-empty rows of each class, under the heading {@code classColumn}. */
  public static void write(Path file, String classColumn, Map<String, Histogram> classes) {
    try (TsvWriter out = TsvWriter.create(file, classColumn, "multiplicity", "kmers")) {
      classes.forEach(
          (name, histogram) -> {
            for (int row = 0; row < histogram.rows(); row++) {
              out.row(name, histogram.multiplicity(row), histogram.kmers(row));
            }
          });
    }
  }
}
