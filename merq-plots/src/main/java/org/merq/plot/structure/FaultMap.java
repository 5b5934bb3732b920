package org.merq.plot.structure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jfree.chart.ui.Drawable;
import org.merq.fault.FaultMark;
import org.merq.fault.FaultMark.Lane;
import org.merq.plot.Chart;
import org.merq.plot.Layer;
import org.merq.plot.SequenceBars;
import org.merq.plot.Theme;

/** An assembly's longest sequences as bars, with each fault in its place. */
final class FaultMap implements Drawable {
  /** The longest bar has so many cells, which bounds the drawing however many faults there are. */
  private static final int CELLS = 500;

  private static final Color SOUND = new Color(0xE4E4E4);

  /** A stretch shorter than its cell is drawn paler, down to this opacity. */
  private static final double PALEST = 0.3;

  private final String assembly;
  private final SequenceBars bars;
  private final double cellBases;

  /**
   * By sequence. In the bar a cell holds the share of its bases that is marked; elsewhere, a count.
   */
  private final Map<String, Map<FaultMark, double[]>> marks = new HashMap<>();

  FaultMap(String assembly, SequenceBars bars) {
    this.assembly = assembly;
    this.bars = bars;
    cellBases = bars.longest() / CELLS;
    bars.bars().forEach(bar -> marks.put(bar.name(), new EnumMap<>(FaultMark.class)));
  }

  void add(FaultMark mark, String sequence, long start, long end) {
    Map<FaultMark, double[]> bar = marks.get(sequence);
    if (bar == null) {
      return;
    }
    double[] cells = bar.computeIfAbsent(mark, unused -> new double[CELLS]);
    double from = (double) start / cellBases;
    double to = Math.min(CELLS, (double) end / cellBases);
    if (mark.lane != Lane.BAR) {
      cells[Math.min(CELLS - 1, (int) ((from + to) / 2))]++;
      return;
    }
    for (int cell = (int) from; cell < to; cell++) {
      cells[cell] += mark == FaultMark.GAP ? 1 : Math.min(to, cell + 1.0) - Math.max(from, cell);
    }
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D page) {
    Chart chart = bars.chart("Where the faults are: " + assembly, this::paint, g, page);
    double[] none = {};
    for (FaultMark mark : FaultMark.values()) {
      if (most(mark) > 0) {
        chart.points(mark.label, new Color(mark.rgb), none, none, none);
      }
    }
    chart.draw(g, page);
  }

  private void paint(Graphics2D g, Layer.Frame frame, SequenceBars.Bar bar, double y) {
    double mostErrors = most(FaultMark.BASE_ERROR);
    double half = Math.min(5, 0.19 * (frame.y(1) - frame.y(2)));
    g.setColor(SOUND);
    g.fill(
        new Rectangle2D.Double(
            frame.x(0), y - half, frame.x((double) bar.length()) - frame.x(0), 2 * half));
    marks
        .getOrDefault(bar.name(), Map.of())
        .forEach(
            (mark, cells) ->
                paintMark(
                    g, frame, mark, cells, y, half, mark.lane == Lane.BELOW ? mostErrors : 1));
  }

  /** Paints each run of equal cells as one shape; a cell that holds {@code full} is opaque. */
  private void paintMark(
      Graphics2D g,
      Layer.Frame frame,
      FaultMark mark,
      double[] cells,
      double y,
      double half,
      double full) {
    boolean shaded = mark.lane == Lane.BAR || mark.lane == Lane.BELOW;
    for (int from = 0, to = 1; from < CELLS; from = to++) {
      while (shaded && to < CELLS && cells[to] == cells[from]) {
        to++;
      }
      if (cells[from] > 0) {
        double left = frame.x(from * cellBases);
        double width = frame.x(to * cellBases) - left;
        double opacity = Math.min(1, Math.max(PALEST, cells[from] / full));
        g.setColor(Theme.translucent(new Color(mark.rgb), opacity));
        g.fill(
            switch (mark.lane) {
              case BELOW -> new Rectangle2D.Double(left, y + 1.15 * half, width, 0.8 * half);
              case BAR -> new Rectangle2D.Double(left, y - half, width, 2 * half);
              case ABOVE -> pointer(left + width / 2, y - half, Math.max(2.5, 1.3 * half));
              case ACROSS ->
                  new Rectangle2D.Double(left - 0.5, y - 2.2 * half, width + 1, 4.2 * half);
            });
      }
    }
  }

  private static Path2D pointer(double x, double tip, double height) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(x, tip);
    triangle.lineTo(x - height / 2, tip - height);
    triangle.lineTo(x + height / 2, tip - height);
    triangle.closePath();
    return triangle;
  }

  private double most(FaultMark mark) {
    return marks.values().stream()
        .flatMapToDouble(bar -> Arrays.stream(bar.getOrDefault(mark, new double[0])))
        .max()
        .orElse(0);
  }
}
