package org.merq.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jfree.chart.ui.RectangleEdge;

/** A grid of coloured cells, for a chart with linear axes. Cells of zero stay blank. */
public final class HeatMap {
  /** The width of the colour bar with its ticks and label. */
  static final double BAR_SPACE = 66;

  private static final int SHADES = 256;

  private final double[][] cells;
  private final Rectangle2D extent;
  private final Axis scale;

  /**
   * Creates a heat map.
   *
   * @param cells values by column, then by row from the bottom; at least one of each
   * @param extent what the grid covers, in the units of the axes
   * @param scale the colour bar; values beyond it get the colour of its nearer end
   */
  public HeatMap(double[][] cells, Rectangle2D extent, Axis scale) {
    this.cells = cells;
    this.extent = extent;
    this.scale = scale;
  }

  void draw(Graphics2D g, Layer.Frame frame) {
    BufferedImage image = image();
    double left = frame.x(extent.getMinX());
    double top = frame.y(extent.getMaxY());
    AffineTransform placement = AffineTransform.getTranslateInstance(left, top);
    placement.scale(
        (frame.x(extent.getMaxX()) - left) / image.getWidth(),
        (frame.y(extent.getMinY()) - top) / image.getHeight());
    g.drawImage(image, placement, null);
  }

  /** Draws the colour bar to the right of the axes, within {@link #BAR_SPACE}. */
  void drawBar(Graphics2D g, Rectangle2D axes) {
    Rectangle2D bar =
        new Rectangle2D.Double(axes.getMaxX() + 12, axes.getY(), 10, axes.getHeight());
    double[] ramp = new double[SHADES];
    Arrays.setAll(ramp, shade -> shade + 1);
    Axis across = Axis.linear("", 0, 1);
    new HeatMap(
            new double[][] {ramp}, new Rectangle2D.Double(0, 0, 1, 1), Axis.linear("", 1, SHADES))
        .draw(g, new Layer.Frame(bar, across, across));
    scale.build().draw(g, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
  }

  private BufferedImage image() {
    int[] shades = new int[SHADES];
    Arrays.setAll(shades, shade -> Theme.heat(shade / (SHADES - 1.0)).getRGB());
    int columns = cells.length;
    int rows = cells[0].length;
    int[] pixels = new int[columns * rows];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        double value = cells[column][row];
        if (value > 0) {
          double share = Math.max(0, Math.min(1, scale.fraction(value)));
          pixels[(rows - 1 - row) * columns + column] = shades[(int) (share * (SHADES - 1))];
        }
      }
    }
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, columns, rows, pixels);
    return image;
  }
}
