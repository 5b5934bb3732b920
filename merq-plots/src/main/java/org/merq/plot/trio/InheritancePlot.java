package org.merq.plot.trio;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.merq.plot.Landmarks;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.plot.Theme;

/** The child's spectrum coloured by inheritance, with the cutoffs marked. */
final class InheritancePlot {
  private InheritancePlot() {}

  /**
   * Builds the plot.
   *
   * @param maternal the name of the mother's class, and {@code paternal} of the father's
   * @param cutoffs by the name of the class that each applies to
   */
  static SpectrumPlot of(
      Spectrum spectrum, String maternal, String paternal, Map<String, Long> cutoffs) {

    Map<String, Color> colours = new HashMap<>();
    colours.put("shared", Theme.GREEN);
    colours.put(maternal, Theme.MATERNAL);
    colours.put(paternal, Theme.PATERNAL);
    String marks =
        cutoffs.entrySet().stream()
            .map(cutoff -> cutoff.getKey() + " " + cutoff.getValue())
            .collect(Collectors.joining(", "));
    long highest = cutoffs.values().stream().mapToLong(at -> at).max().orElse(0);
    return new SpectrumPlot(
        "K-mers by inheritance (cutoffs: " + marks + ")",
        "Origin",
        spectrum,
        new Landmarks(OptionalDouble.of((double) highest), List.of()),
        name -> colours.getOrDefault(name, Theme.GREY));
  }
}
