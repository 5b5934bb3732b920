package org.merq.plot;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/**
 * One spectrum and how to present it.
 *
 * @param legend the heading over the names of the classes
 * @param colours the colour of each class, such as {@link SpectrumColours#byCopies}
 * @param limits chosen from the data; {@link PlotOptions} may override them
 */
public record SpectrumPlot(
    String title,
    String legend,
    Spectrum spectrum,
    Landmarks landmarks,
    Function<String, Color> colours,
    SpectrumLimits limits) {
  /** More points than this would be closer than the pixels of a plot. */
  private static final int MAX_POINTS = 1200;

  /** The ways to draw a spectrum. */
  public enum Style {
    STACKED("st"),
    FILLED("fl"),
    LINE("ln");

    /** What Merqury puts in a file's name. */
    private final String abbreviation;

    Style(String abbreviation) {
      this.abbreviation = abbreviation;
    }
  }

  public SpectrumPlot(
      String title,
      String legend,
      Spectrum spectrum,
      Landmarks landmarks,
      Function<String, Color> colours) {
    this(title, legend, spectrum, landmarks, colours, SpectrumLimits.of(spectrum, landmarks));
  }

  /** A spectrum whose classes are numbers of copies. */
  public static SpectrumPlot ofCopies(String title, Spectrum spectrum, Landmarks landmarks) {
    return new SpectrumPlot(title, "Copies", spectrum, landmarks, SpectrumColours::byCopies);
  }

  /** A spectrum whose classes are the assemblies that hold a k-mer. */
  public static SpectrumPlot ofAssemblies(Spectrum spectrum, Landmarks landmarks) {
    return new SpectrumPlot(
        "Assembly spectrum", "Found in", spectrum, landmarks, SpectrumColours.byGroup(spectrum));
  }

  /**
   * A child's spectrum, with each class's cutoff by its name: the mother's, the father's, others.
   */
  public static SpectrumPlot ofInheritance(Spectrum spectrum, Map<String, Long> cutoffs) {
    Map<String, Color> colours = new HashMap<>(Map.of("shared", Theme.GREEN));
    colours.put(Iterables.get(cutoffs.keySet(), 0, "maternal"), Theme.MATERNAL);
    colours.put(Iterables.get(cutoffs.keySet(), 1, "paternal"), Theme.PATERNAL);
    String title =
        "K-mers by inheritance (cutoffs: "
            + Joiner.on(", ").withKeyValueSeparator(' ').join(cutoffs)
            + ")";
    Landmarks highest =
        new Landmarks(cutoffs.values().stream().mapToDouble(at -> at).max(), List.of());
    return new SpectrumPlot(
        title, "Origin", spectrum, highest, name -> colours.getOrDefault(name, Theme.GREY));
  }

  /** The figures {@code <stem>.stacked}, {@code <stem>.filled} and {@code <stem>.line}. */
  public List<Figure> figures(String stem, PlotOptions options) {
    return Stream.of(Style.values())
        .map(style -> figure(stem + "." + Ascii.toLowerCase(style.name()), style, options))
        .toList();
  }

  /** Some of them under Merqury's names: {@code <stem>.st}, {@code .fl} and {@code .ln}. */
  public List<Figure> merquryFigures(String stem, Set<Style> styles, PlotOptions options) {
    return styles.stream()
        .map(style -> figure(stem + "." + style.abbreviation, style, options))
        .toList();
  }

  public Figure figure(String name, Style style, PlotOptions options) {
    return new Figure(name, () -> chart(style, options));
  }

  private Chart chart(Style style, PlotOptions options) {

    double xMax = options.xMax().orElse(limits.xMax());
    double yMax = style == Style.STACKED ? limits.stackedYMax() : limits.unstackedYMax();
    long assemblyOnly = spectrum.classes().stream().mapToLong(spectrum::atZero).sum();
    double halfBar = assemblyOnly == 0 ? 0 : xMax / 130;
    Chart chart =
        new Chart(
                title,
                Axis.linear("k-mer multiplicity in the reads", -2 * halfBar, xMax),
                Axis.linear("Distinct k-mers", 0, options.yMax().orElse(yMax)))
            .legendHeading(legend);
    addCurves(chart, style, xMax);
    if (assemblyOnly > 0) {
      chart.subtitle(
          String.format(
              Locale.ROOT, "Bar at 0: %,d distinct k-mers that the reads lack", assemblyOnly));
      addBar(chart, halfBar);
    }
    landmarks.mark(chart);
    return chart;
  }

  private void addCurves(Chart chart, Style style, double xMax) {
    long width = (long) Math.ceil(xMax / MAX_POINTS);
    int bins = (int) Math.ceil(xMax / width) + 1;
    double[] x = new double[bins];
    Arrays.setAll(x, bin -> bin * width + (width + 1) / 2.0);
    double[] floor = new double[bins];
    for (String name : spectrum.classes()) {
      Color colour = colours.apply(name);
      double[] y = spectrum.binned(name, width, bins);
      switch (style) {
        case STACKED -> {
          double[] top = MathArrays.ebeAdd(floor, y);
          chart.band(name, colour, x, floor, top);
          floor = top;
        }
        case FILLED ->
            chart.area(name, Theme.translucent(colour, 0.5), x, y).line("", colour, x, y);
        case LINE -> chart.line(name, colour, x, y);
      }
    }
  }

  private void addBar(Chart chart, double halfWidth) {
    double[] x = {-halfWidth, halfWidth};
    double[] floor = {0, 0};
    for (String name : spectrum.classes()) {
      double[] top = {floor[0] + spectrum.atZero(name), floor[1] + spectrum.atZero(name)};
      chart.band("", colours.apply(name), x, floor, top);
      floor = top;
    }
  }
}
