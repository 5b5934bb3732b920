package org.merq.report;

import java.awt.Color;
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

  /**
   * One curve.
   *
   * @param style {@code area}, {@code line} or {@code dashed}
   * @param values one for each multiplicity, parted by commas; empty where there is none
   */
  record Series(String name, String colour, String style, String values) {
    Series(String name, Color colour, String style, double[] values) {
      this(
          name,
          "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2),
          style,
          join(values));
    }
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
