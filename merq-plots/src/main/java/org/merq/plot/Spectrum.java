package org.merq.plot;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.merq.io.TsvReader;
import org.merq.kmer.Histogram;

/** Distinct k-mers by class and multiplicity. Multiplicity 0 holds those that the reads lack. */
public final class Spectrum {
  /** The class of k-mers that no assembly has, which holds the peak of read errors. */
  public static final String READ_ONLY = "read-only";

  private final Map<String, NavigableMap<Long, Long>> classes = new LinkedHashMap<>();

  /**
   * Reads a table with the class in its first column, and {@code multiplicity} and {@code kmers}.
   */
  public static Spectrum read(Path table) {
    return read(table, "multiplicity", "kmers");
  }

  /** Reads such a table whose columns have other names. */
  public static Spectrum read(Path table, String multiplicity, String kmers) {
    Spectrum spectrum = new Spectrum();
    try (TsvReader rows = TsvReader.open(table, multiplicity, kmers)) {
      String first = rows.header().get(0);
      while (rows.next()) {
        spectrum.add(rows.text(first), rows.count(multiplicity), rows.count(kmers));
      }
    }
    return spectrum;
  }

  public static Spectrum of(Map<String, Histogram> classes) {
    Spectrum spectrum = new Spectrum();
    classes.forEach(
        (name, histogram) -> {
          for (int row = 0; row < histogram.rows(); row++) {
            spectrum.add(name, histogram.multiplicity(row), histogram.kmers(row));
          }
        });
    return spectrum;
  }

  /** Adds k-mers. Classes are drawn in the order in which they first appear. */
  public Spectrum add(String name, long multiplicity, long kmers) {
    classes.computeIfAbsent(name, unused -> new TreeMap<>()).merge(multiplicity, kmers, Long::sum);
    return this;
  }

  public List<String> classes() {
    return List.copyOf(classes.keySet());
  }

  /** The k-mers of a class by multiplicity, without the empty rows. */
  public NavigableMap<Long, Long> rows(String name) {
    return Collections.unmodifiableNavigableMap(classes.getOrDefault(name, new TreeMap<>()));
  }

  /**
   * A class's mean k-mers per multiplicity, in bins of equal width that start at multiplicity 1.
   */
  public double[] binned(String name, long width, int bins) {
    double[] means = new double[bins];
    rows(name)
        .subMap(1L, true, width * bins, true)
        .forEach(
            (multiplicity, kmers) ->
                means[(int) ((multiplicity - 1) / width)] += (double) kmers / width);
    return means;
  }

  public long atZero(String name) {
    return rows(name).getOrDefault(0L, 0L);
  }
}
