package org.merq.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Drawable;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/**
 * A titled pair of axes in merq's theme. Series are drawn in the order in which they are added, and
 * those with a name that is not empty are listed in the legend.
 *
 * <p>It lays out a bare {@link XYPlot}, since the class {@code JFreeChart} starts Swing when it
 * loads.
 */
public final class Chart implements Drawable {
  private static final double MARGIN = 8;
  private static final float LINE_WIDTH = 1.3f;
  private static final int MAX_TITLE_LETTERS = 240;

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Layer> layers = new ArrayList<>();
  private final List<String> subtitles = new ArrayList<>();
  private final Markers markers = new Markers();
  private final Legend legend = new Legend();
  private @Nullable HeatMap heatMap;

  public Chart(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Adds a line of small text under the title. */
  public Chart subtitle(String text) {
    subtitles.add(text);
    return this;
  }

  public Chart legendHeading(String text) {
    legend.heading(text);
    return this;
  }

  public Chart line(String name, Color colour, double[] x, double[] y) {
    return stroked(name, colour, Theme.solid(LINE_WIDTH), x, y);
  }

  public Chart dashedLine(String name, Color colour, double[] x, double[] y) {
    return stroked(name, colour, Theme.dashed(LINE_WIDTH), x, y);
  }

  /** Fills the area under a curve. See {@link Theme#translucent} for areas that overlap. */
  public Chart area(String name, Color colour, double[] x, double[] y) {
    return band(name, colour, x, new double[x.length], y);
  }

  /** Fills the area between two curves. */
  Chart band(String name, Color colour, double[] x, double[] lower, double[] upper) {
    legend.swatch(name, colour);
    return layer(
        (g, frame) -> {
          Path2D outline = path(frame, x, upper);
          for (int i = x.length - 1; i >= 0; i--) {
            outline.lineTo(frame.x(x[i]), frame.y(lower[i]));
          }
          g.setColor(colour);
          g.fill(outline);
        });
  }

  /** Adds a line to the legend, for what a layer of the caller's own draws. */
  Chart key(String name, Color colour) {
    legend.swatch(name, colour);
    return this;
  }

  /** Draws discs with diameters in points. */
  public Chart points(String name, Color colour, double[] x, double[] y, double[] diameters) {
    legend.swatch(name, colour);
    return layer(
        (g, frame) -> {
          g.setColor(colour);
          for (int i = 0; i < x.length; i++) {
            double size = diameters[i];
            g.fill(
                new Ellipse2D.Double(
                    frame.x(x[i]) - size / 2, frame.y(y[i]) - size / 2, size, size));
          }
        });
  }

  /** Centres text on a point, over a pale box that keeps it legible on any colour. */
  public Chart label(String text, double x, double y) {
    String shown = Labels.fit(text, MAX_TITLE_LETTERS);
    return layer(
        (g, frame) -> {
          g.setFont(TextSize.SMALL.font());
          float atX = (float) frame.x(x);
          float atY = (float) frame.y(y);
          Rectangle2D box =
              TextUtils.calcAlignedStringBounds(shown, g, atX, atY, TextAnchor.CENTER);
          g.setColor(Theme.translucent(Color.WHITE, 0.75));
          g.fill(new RectangleInsets(0, 2, 0, 2).createOutsetRectangle(box));
          g.setColor(Theme.INK);
          TextUtils.drawAlignedString(shown, g, atX, atY, TextAnchor.CENTER);
        });
  }

  /** Draws a labelled vertical line over everything else, if {@code x} is on the axis. */
  public Chart marker(String label, double x) {
    markers.add(Labels.fit(label, MAX_TITLE_LETTERS), x);
    return this;
  }

  /** Draws a heat map, with its colour bar. */
  public Chart heatMap(HeatMap map) {
    heatMap = map;
    return layer(map::draw);
  }

  /** Adds a drawing of the caller's own, clipped to the axes. */
  Chart layer(Layer layer) {
    layers.add(layer);
    return this;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D page) {
    Rectangle2D area = new RectangleInsets(MARGIN, MARGIN, 2, MARGIN).createInsetRectangle(page);
    drawHeading(g, area, title, TextSize.TITLE, Theme.INK);
    for (String subtitle : subtitles) {
      drawHeading(g, area, subtitle, TextSize.SMALL, Theme.MUTED);
    }
    double beside = legend.draw(g, area) + (heatMap == null ? 0 : HeatMap.BAR_SPACE);
    PlotRenderingInfo drawn = new PlotRenderingInfo(null);
    plot(beside).draw(g, area, null, null, drawn);
    if (heatMap != null) {
      heatMap.drawBar(g, drawn.getDataArea());
    }
  }

  private Chart stroked(String name, Color colour, Stroke stroke, double[] x, double[] y) {
    legend.line(name, colour, stroke);
    return layer(
        (g, frame) -> {
          g.setColor(colour);
          g.setStroke(stroke);
          g.draw(path(frame, x, y));
        });
  }

  private static Path2D path(Layer.Frame frame, double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < x.length; i++) {
      if (i == 0) {
        path.moveTo(frame.x(x[i]), frame.y(y[i]));
      } else {
        path.lineTo(frame.x(x[i]), frame.y(y[i]));
      }
    }
    return path;
  }

  /** Draws wrapped text at the top of {@code area}, and takes its height off the area. */
  private static void drawHeading(
      Graphics2D g, Rectangle2D area, String text, TextSize size, Color colour) {
    if (text.isEmpty()) {
      return;
    }
    TextTitle heading = new TextTitle(Labels.fit(text, MAX_TITLE_LETTERS), size.font());
    heading.setPaint(colour);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setTextAlignment(HorizontalAlignment.LEFT);
    heading.setExpandToFitSpace(true);
    double height =
        heading.arrange(g, RectangleConstraint.NONE.toFixedWidth(area.getWidth())).height;
    heading.draw(g, new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), height));
    area.setRect(area.getX(), area.getY() + height, area.getWidth(), area.getHeight() - height);
  }

  private XYPlot plot(double spaceAtRight) {
    XYPlot plot = new XYPlot(null, xAxis.build(), yAxis.build(), null);
    plot.setInsets(new RectangleInsets(MARGIN, 0, 2, MARGIN + spaceAtRight));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.addAnnotation(new Content());
    return plot;
  }

  @SuppressWarnings("serial")
  private final class Content extends AbstractXYAnnotation {
    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int index,
        PlotRenderingInfo info) {
      Layer.Frame frame = new Layer.Frame(area, xAxis, yAxis);
      if (heatMap == null) {
        g.setColor(Theme.GRID);
        for (double tick : yAxis.ticks()) {
          if (tick > yAxis.min()) {
            g.fill(new Rectangle2D.Double(area.getX(), frame.y(tick) - 0.25, area.getWidth(), 0.5));
          }
        }
      }
      layers.forEach(layer -> layer.draw(g, frame));
      markers.draw(g, frame);
    }
  }
}
