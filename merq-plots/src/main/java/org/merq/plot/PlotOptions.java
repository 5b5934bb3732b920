package org.merq.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How figures are drawn.
 *
 * @param width in inches
 * @param height in inches
 * @param dpi pixels per inch of a PNG
 * @param xMax the end of the multiplicity axis, in place of the one chosen from the data
 * @param yMax the end of the vertical axis, likewise
 */
public record PlotOptions(
    double width,
    double height,
    int dpi,
    OptionalDouble xMax,
    OptionalDouble yMax,
    List<Format> formats) {
  public static final PlotOptions DEFAULT =
      new PlotOptions(
          7, 4.5, 200, OptionalDouble.empty(), OptionalDouble.empty(), List.of(Format.PNG));

  private static final double POINTS_PER_INCH = 72;
  private static final double MIN_WIDTH = 6;
  private static final double MIN_HEIGHT = 4;

  public PlotOptions {
    formats = formats.stream().distinct().toList();
  }

  /** The page in the unit of all fonts and strokes: points, or less if the page is small. */
  Rectangle2D page() {
    double units = POINTS_PER_INCH / scale();
    return new Rectangle2D.Double(0, 0, width * units, height * units);
  }

  /** Points per unit of {@link #page}. Text shrinks where it would crowd out the data. */
  double scale() {
    return Math.min(1, Math.min(width / MIN_WIDTH, height / MIN_HEIGHT));
  }

  int pixelsWide() {
    return (int) Math.round(width * dpi);
  }

  int pixelsHigh() {
    return (int) Math.round(height * dpi);
  }
}
