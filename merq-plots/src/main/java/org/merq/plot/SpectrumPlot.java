package org.merq.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One spectrum and how to present it.
 *
 * @param legend the heading over the names of the classes
 * @param colours the colour of each class, such as {@link SpectrumColours#byCopies}
 */
public record SpectrumPlot(
    String title,
    String legend,
    Spectrum spectrum,
    Landmarks landmarks,
    Function<String, Color> colours) {
  /** More points than this would be closer than the pixels of a plot. */
  private static final int MAX_POINTS = 1200;

  /** The ways to draw a spectrum. */
  public enum Style {
    STACKED,
    FILLED,
    LINE
  }

  /** The limits chosen from the data, which {@link PlotOptions} may override. */
  public SpectrumLimits limits() {
    return SpectrumLimits.of(spectrum, landmarks);
  }

  /** The figures {@code <stem>.stacked}, {@code <stem>.filled} and {@code <stem>.line}. */
  public List<Figure> figures(String stem, PlotOptions options) {
    return figures(style -> stem + "." + style.name().toLowerCase(Locale.ROOT), options);
  }

  /** The same under Merqury's names: {@code <stem>.st}, {@code .fl} and {@code .ln}. */
  public List<Figure> merquryFigures(String stem, PlotOptions options) {
    return figures(
        style ->
            switch (style) {
              case STACKED -> stem + ".st";
              case FILLED -> stem + ".fl";
              case LINE -> stem + ".ln";
            },
        options);
  }

  /** A figure in each style, under names of the caller's choice. */
  public List<Figure> figures(Function<Style, String> names, PlotOptions options) {
    SpectrumLimits limits = limits();
    List<Figure> figures = new ArrayList<>();
    for (Style style : Style.values()) {
      double xMax = options.xMax().orElse(limits.xMax());
      double yMax =
          options
              .yMax()
              .orElse(style == Style.STACKED ? limits.stackedYMax() : limits.unstackedYMax());
      figures.add(new Figure(names.apply(style), () -> chart(style, xMax, yMax)));
    }
    return figures;
  }

  private Chart chart(Style style, double xMax, double yMax) {
    long assemblyOnly = spectrum.classes().stream().mapToLong(spectrum::atZero).sum();
    double halfBar = assemblyOnly == 0 ? 0 : xMax / 130;
    Chart chart =
        new Chart(
                title,
                Axis.linear("k-mer multiplicity in the reads", -2 * halfBar, xMax),
                Axis.linear("Distinct k-mers", 0, yMax))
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
          for (int bin = 0; bin < bins; bin++) {
            y[bin] += floor[bin];
          }
          chart.band(name, colour, x, floor, y);
          floor = y;
        }
        case FILLED ->
            chart.area(name, Theme.translucent(colour, 0.5), x, y).line("", colour, x, y);
        case LINE -> chart.line(name, colour, x, y);
      }
    }
  }

  private void addBar(Chart chart, double halfWidth) {
    double floor = 0;
    for (String name : spectrum.classes()) {
      double top = floor + spectrum.atZero(name);
      chart.bar("", colours.apply(name), -halfWidth, halfWidth, floor, top);
      floor = top;
    }
  }
}
