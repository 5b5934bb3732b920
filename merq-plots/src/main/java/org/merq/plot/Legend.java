package org.merq.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** The key to a chart's series, to the right of the axes where it hides no data. */
final class Legend {
  private static final int MAX_NAME_LETTERS = 32;
  private static final Shape SWATCH = new Rectangle2D.Double(-5, -4, 10, 8);
  private static final Shape DASH = new Line2D.Double(-5, 0, 5, 0);

  private final LegendItemCollection items = new LegendItemCollection();
  private String heading = "";

  void heading(String text) {
    heading = text;
  }

  void swatch(String name, Color colour) {
    if (!name.isEmpty()) {
      items.add(
          new LegendItem(Labels.fit(name, MAX_NAME_LETTERS), null, null, null, SWATCH, colour));
    }
  }

  void line(String name, Color colour, Stroke stroke) {
    if (!name.isEmpty()) {
      items.add(
          new LegendItem(
              Labels.fit(name, MAX_NAME_LETTERS), null, null, null, DASH, stroke, colour));
    }
  }

  /** Draws the legend at the right edge of {@code area}, and returns the width that it took. */
  double draw(Graphics2D g, Rectangle2D area) {
    if (items.getItemCount() == 0) {
      return 0;
    }
    Font font = TextSize.SMALL.font();
    double headingWidth = g.getFontMetrics(font).getStringBounds(heading, g).getWidth();
    double top = area.getY() + (heading.isEmpty() ? 0 : 2 * TextSize.SMALL.points);

    LegendTitle legend = new LegendTitle(() -> items);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setFrame(BlockBorder.NONE);
    legend.setItemFont(font);
    legend.setItemPaint(Theme.INK);
    Range across = new Range(0, Math.max(1, area.getWidth()));
    Range down = new Range(0, Math.max(1, area.getMaxY() - top));
    Size2D size = legend.arrange(g, new RectangleConstraint(across, down));
    double width = Math.min(Math.max(size.width, headingWidth + 3), area.getWidth() / 2);
    double left = area.getMaxX() - width;
    legend.draw(g, new Rectangle2D.Double(left, top, size.width, size.height));
    g.setFont(font);
    g.setColor(Theme.MUTED);
    g.drawString(heading, (float) left + 3, (float) top - 4);
    return width;
  }
}
