package org.merq.report;

import com.google.common.primitives.Doubles;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;
import org.merq.plot.Columns;
import org.merq.plot.Landmarks;
import org.merq.plot.SpectrumLimits;
import org.merq.plot.SpectrumPlot;
import org.merq.plot.Theme;
import org.merq.plot.profile.ProfileFigures;

/**
 * The data of one interactive plot over the multiplicity. The page's script draws it, with the axes
 * of the image.
 *
 * @param reading what it shows for these data
 * @param x the multiplicities, from 0, parted by commas
 * @param limits of the first view
 */
record Graph(
    String title,
    String reading,
    boolean stackable,
    String x,
    SpectrumLimits limits,
    List<Series> series,
    List<Landmarks.Peak> marks) {

  /** How far past the first view one can zoom out. */
  private static final int REACH = 4;

  private static final int MAX_POINTS = 1500;

  /** The side of the square that outlines are drawn in. */
  private static final int STILL_SIZE = 400;

  /**
   * One curve.
   *
   * @param style {@code area}, {@code line} or {@code dashed}
   * @param values one for each multiplicity, parted by commas; empty where there is none
   * @param outline its first view as the points of an SVG shape, for readers without scripts
   */
  record Series(String name, String colour, String style, String values, String outline) {}

  static Graph spectrum(
      SpectrumPlot plot, String title, String reading, UnaryOperator<String> legend) {
    double reach = REACH * plot.limits().xMax();
    long width = (long) Math.ceil(reach / MAX_POINTS);
    // Point 0 is multiplicity 0 alone; each further one is the mean of the rows since the last.
    double[] x = new double[(int) (reach / width) + 1];
    Arrays.setAll(x, point -> (double) (point * width));
    Graph graph = blank(title, reading, true, x, plot);
    double[] top = new double[x.length];
    for (String name : plot.spectrum().classes()) {
      double[] atZero = {(double) plot.spectrum().atZero(name)};
      double[] y = Doubles.concat(atZero, plot.spectrum().binned(name, width, x.length - 1));
      top = MathArrays.ebeAdd(top, y);
      graph.add(legend.apply(name), plot.colours().apply(name), "area", x, y, top);
    }
    return graph;
  }

  /**
   * The reads' spectrum and the fitted model, on the axes of {@code whole}, which has the same
   * k-mers.
   */
  static Graph fit(Path folder, SpectrumPlot whole, String reading) {
    Columns curves = ProfileFigures.curves(folder);
    double reach = REACH * whole.limits().xMax();
    double[] x =
        Arrays.stream(Doubles.concat(new double[] {0}, curves.get("multiplicity")))
            .takeWhile(at -> at <= reach)
            .toArray();
    Graph graph = blank("The reads and the model", reading, false, x, whole);
    graph.addCurve("Reads", Theme.SKY, "area", x, curves.get("observed"));
    graph.addCurve("Read errors", Theme.RED, "line", x, curves.get("errors"));
    graph.addCurve("Model", Theme.INK, "line", x, curves.get("model"));
    graph.addCurve("Rival model", Theme.PINK, "dashed", x, curves.get("rival_model"));
    return graph;
  }

  private static Graph blank(
      String title, String reading, boolean stackable, double[] x, SpectrumPlot plot) {
    List<Landmarks.Peak> marks = new ArrayList<>(plot.landmarks().peaks());
    plot.landmarks().cutoff().ifPresent(at -> marks.add(0, new Landmarks.Peak("cutoff", at)));
    return new Graph(title, reading, stackable, join(x), plot.limits(), new ArrayList<>(), marks);
  }

  /** Adds a column of the fit, which has no row for multiplicity 0, unless it has no value. */
  private void addCurve(String name, Color colour, String style, double[] x, double[] column) {
    double[] y = Doubles.concat(new double[] {Double.NaN}, Arrays.copyOf(column, x.length - 1));
    if (Arrays.stream(y).anyMatch(Double::isFinite)) {
      add(name, colour, style, x, y, y);
    }
  }

  private void add(String name, Color colour, String style, double[] x, double[] y, double[] top) {
    String rgb = "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
    series.add(new Series(name, rgb, style, join(y), outline(x, top)));
  }

  private String outline(double[] x, double[] y) {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 1; i < x.length && x[i - 1] < limits.xMax(); i++) {
      // What is taller is cut off by the frame.
      double height = Math.min(2, y[i] / limits.stackedYMax());
      points.add(
          Math.round(STILL_SIZE * x[i] / limits.xMax()) + "," + Math.round(STILL_SIZE * height));
    }
    return points.toString();
  }

  /** To one decimal, which is finer than a plot of k-mers can show. */
  private static String join(double[] values) {
    StringJoiner text = new StringJoiner(",");
    for (double value : values) {
      long tenths = Math.round(10 * value);
      text.add(
          Double.isNaN(value)
              ? ""
              : tenths % 10 == 0 ? Long.toString(tenths / 10) : tenths / 10 + "." + tenths % 10);
    }
    return text.toString();
  }
}
