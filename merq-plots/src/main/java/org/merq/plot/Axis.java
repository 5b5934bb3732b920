package org.merq.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A labelled axis with a few round ticks. An empty range is widened. */
public record Axis(String label, double min, double max, boolean logarithmic) {
  private static final int MAX_STEPS = 8;

  /** Enough to tell neighbouring ticks apart, and too few to show rounding errors. */
  private static final int TICK_DIGITS = 9;

  static {
    // Left on, it lays the upright label out the slow way, and turns it into outlines in SVG.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  public Axis {
    if (!Double.isFinite(min) || (logarithmic && min <= 0)) {
      throw new IllegalArgumentException("the axis '" + label + "' cannot start at " + min);
    }
    if (!Double.isFinite(max) || max <= min) {
      max = logarithmic ? min * 10 : min + 1;
    }
  }

  public static Axis linear(String label, double min, double max) {
    return new Axis(label, min, max, false);
  }

  public static Axis log(String label, double min, double max) {
    return new Axis(label, min, max, true);
  }

  /** Where a value lies: 0 at the start of the axis and 1 at its end. */
  double fraction(double value) {
    return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    boolean decades = logarithmic && max / min >= 10;
    double from = decades ? Math.log10(min) : min;
    double to = decades ? Math.log10(max) : max;
    double rough = (to - from) / MAX_STEPS;
    double step = decades ? Math.ceil(rough) : roundStep(rough);
    for (long i = (long) Math.ceil(from / step - 1e-9); i <= to / step + 1e-9; i++) {
      ticks.add(decades ? Math.pow(10, i * step) : i * step);
    }
    return ticks;
  }

  ValueAxis build() {
    ValueAxis axis = logarithmic ? new Logarithmic() : new Linear();
    axis.setRange(min, max);
    axis.setLabel(label);
    axis.setLabelFont(TextSize.AXIS_LABEL.font());
    axis.setLabelPaint(Theme.INK);
    axis.setTickLabelFont(TextSize.NORMAL.font());
    axis.setTickLabelPaint(Theme.INK);
    axis.setAxisLinePaint(Theme.INK);
    axis.setAxisLineStroke(Theme.HAIRLINE);
    axis.setTickMarkPaint(Theme.INK);
    axis.setTickMarkStroke(Theme.HAIRLINE);
    return axis;
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller than {@code rough}. */
  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private List<Tick> labelledTicks(RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    List<Tick> labelled = new ArrayList<>();
    for (double tick : ticks()) {
      labelled.add(new NumberTick(tick, Labels.compact(tick, TICK_DIGITS), anchor, anchor, 0));
    }
    return labelled;
  }

  @SuppressWarnings("serial")
  private final class Linear extends NumberAxis {
    @Override
    public List<Tick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return labelledTicks(edge);
    }
  }

  @SuppressWarnings("serial")
  private final class Logarithmic extends LogAxis {
    @Override
    public List<Tick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return labelledTicks(edge);
    }
  }
}
