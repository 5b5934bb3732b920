package org.merq.plot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.merq.io.TsvReader;

/**
 * The multiplicities that are marked on a spectrum.
 *
 * @param cutoff k-mers with a higher multiplicity are reliable, if the histogram has a valley
 * @param peaks where the fitted model expects k-mers of one, two and more copies
 */
public record Landmarks(OptionalDouble cutoff, List<Peak> peaks) {
  public static final Landmarks NONE = new Landmarks(OptionalDouble.empty(), List.of());

  /** A peak, with a label such as {@code 2n}. */
  public record Peak(String label, double multiplicity) {}

  /** Reads {@code spectra/landmarks.tsv} of a result folder; {@link #NONE} if it is absent. */
  public static Landmarks read(Path folder) {
    Path table = folder.resolve("spectra/landmarks.tsv");
    if (!Files.exists(table)) {
      return NONE;
    }
    OptionalDouble cutoff = OptionalDouble.empty();
    List<Peak> peaks = new ArrayList<>();
    try (TsvReader rows = TsvReader.open(table, "label", "multiplicity")) {
      while (rows.next()) {
        double multiplicity = rows.number("multiplicity");
        if (Double.isNaN(multiplicity) || multiplicity < 0) {
          throw rows.error("the multiplicity is missing or negative");
        }
        if (rows.text("label").equals("cutoff")) {
          cutoff = OptionalDouble.of(multiplicity);
        } else {
          peaks.add(new Peak(rows.text("label"), multiplicity));
        }
      }
    }
    return new Landmarks(cutoff, List.copyOf(peaks));
  }

  void mark(Chart chart) {
    cutoff.ifPresent(at -> chart.marker("cutoff " + Labels.compact(at, 6), at));
    for (Peak peak : peaks) {
      // A polyploid's labels would pile up if each gave its depth, which follows from the first.
      boolean withDepth = peaks.size() <= 2 || peak.equals(peaks.get(0));
      String depth = withDepth ? " = " + Labels.compact(peak.multiplicity()) + "×" : "";
      chart.marker(peak.label() + depth, peak.multiplicity());
    }
  }
}
