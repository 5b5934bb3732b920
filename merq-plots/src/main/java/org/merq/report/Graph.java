package org.merq.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.merq.plot.Landmarks;
import org.merq.plot.SpectrumLimits;

/**
 * The data of one interactive plot over the multiplicity. The page's script draws it.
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

  /** A curve's values, with NaN where there is none. */
  static final class Curve {
    private final String name;
    private final Color colour;
    private final String style;
    private final double[] y;

    Curve(String name, Color colour, String style, double[] y) {
      this.name = name;
      this.colour = colour;
      this.style = style;
      this.y = y;
    }
  }

  /** Leaves out the curves that have no value. */
  static List<Series> series(double[] x, List<Curve> curves, SpectrumLimits limits, boolean stack) {
    List<Series> series = new ArrayList<>();
    double[] top = new double[x.length];
    for (Curve curve : curves) {
      if (Arrays.stream(curve.y).anyMatch(Double::isFinite)) {
        Arrays.setAll(top, i -> curve.y[i] + (stack ? top[i] : 0));
        String colour = "#" + HexFormat.of().toHexDigits(curve.colour.getRGB()).substring(2);
        series.add(
            new Series(curve.name, colour, curve.style, join(curve.y), outline(x, top, limits)));
      }
    }
    return series;
  }

  private static String outline(double[] x, double[] y, SpectrumLimits limits) {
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
  static String join(double[] values) {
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
