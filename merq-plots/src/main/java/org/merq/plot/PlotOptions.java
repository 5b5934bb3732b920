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

  public PlotOptions {
    formats = formats.stream().distinct().toList();
  }

  /** The page in points, the unit of all fonts and strokes. */
  Rectangle2D page() {
    return new Rectangle2D.Double(0, 0, width * POINTS_PER_INCH, height * POINTS_PER_INCH);
  }

  int pixelsWide() {
    return (int) Math.round(width * dpi);
  }

  int pixelsHigh() {
    return (int) Math.round(height * dpi);
  }
}
