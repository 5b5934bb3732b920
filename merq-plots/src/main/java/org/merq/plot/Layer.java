package org.merq.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/**
 * Something drawn between a chart's axes. Drawing a series as one shape takes a fraction of the
 * time that JFreeChart's renderers take, which visit it point by point.
 */
interface Layer {
  void draw(Graphics2D g, Frame frame);

  /** The rectangle between the axes, and the place of a value in it. */
  record Frame(Rectangle2D area, Axis xAxis, Axis yAxis) {
    /** Far enough outside to keep a clipped line's slope, yet finite at the logarithm of zero. */
    private static final double FARTHEST = 50;

    public double x(double value) {
      return area.getMinX() + area.getWidth() * bounded(xAxis, value);
    }

    public double y(double value) {
      return area.getMaxY() - area.getHeight() * bounded(yAxis, value);
    }

    private static double bounded(Axis axis, double value) {
      double fraction = axis.fraction(value);
      return Double.isNaN(fraction) ? -FARTHEST : Math.max(-FARTHEST, Math.min(FARTHEST, fraction));
    }
  }
}
