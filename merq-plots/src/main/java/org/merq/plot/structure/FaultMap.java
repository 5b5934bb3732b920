package org.merq.plot.structure;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Drawable;
import org.jfree.chart.ui.TextAnchor;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Labels;
import org.merq.plot.Layer;
import org.merq.plot.TextSize;
import org.merq.plot.Theme;
import org.merq.plot.structure.FaultMark.Lane;

/** An assembly's longest sequences as bars, with each fault in its place. */
final class FaultMap implements Drawable {
  /** The longest bar has so many cells, which bounds the drawing however many faults there are. */
  private static final int CELLS = 500;

  private static final int LONGEST_NAME = 20;
  private static final int MIN_ROWS = 4;
  private static final Color SOUND = new Color(0xE4E4E4);

  /** A stretch shorter than its cell is drawn paler, down to this opacity. */
  private static final double PALEST = 0.3;

  private final String assembly;
  private final long sequences;
  private final double cellBases;
  private final Map<String, Bar> bars = new LinkedHashMap<>();

  /** A sequence's name and length. */
  record Sequence(String name, long length) {}

  /** In the bar a cell holds the share of its bases that is marked; elsewhere, a count. */
  private record Bar(long length, Map<FaultMark, double[]> cells) {}

  /** Takes the sequences to show, longest first, and the number of all. */
  FaultMap(String assembly, List<Sequence> shown, long sequences) {
    this.assembly = assembly;
    this.sequences = sequences;
    cellBases = Math.max(1.0, (double) shown.get(0).length()) / CELLS;
    shown.forEach(it -> bars.put(it.name(), new Bar(it.length(), new EnumMap<>(FaultMark.class))));
  }

  void add(FaultMark mark, String sequence, long start, long end) {
    Bar bar = bars.get(sequence);
    if (bar == null) {
      return;
    }
    double[] cells = bar.cells().computeIfAbsent(mark, unused -> new double[CELLS]);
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
    FontMetrics metrics = g.getFontMetrics(nameSize().font());
    int names = bars.keySet().stream().mapToInt(it -> metrics.stringWidth(fit(it))).max().orElse(0);
    double nameShare = Math.min(0.4, (names + 8) / (0.65 * page.getWidth()));
    Chart chart =
        new Chart(
                "Where the faults are: " + assembly,
                Axis.linear("Position (bases)", 0, CELLS * cellBases / (1 - nameShare)),
                Axis.linear("Rank by length", 0.4, Math.max(MIN_ROWS, bars.size()) + 0.7))
            .subtitle(
                bars.size() == sequences
                    ? "All sequences"
                    : String.format(
                        Locale.ROOT, "The %d longest of %,d sequences", bars.size(), sequences));
    double[] none = {};
    for (FaultMark mark : FaultMark.values()) {
      if (most(mark) > 0) {
        chart.points(mark.label, mark.colour(), none, none, none);
      }
    }
    chart.layer(this::paint).draw(g, page);
  }

  private void paint(Graphics2D g, Layer.Frame frame) {
    g.setFont(nameSize().font());
    double mostErrors = most(FaultMark.BASE_ERROR);
    double pitch = frame.y(1) - frame.y(2);
    int rank = 0;
    for (Map.Entry<String, Bar> entry : bars.entrySet()) {
      double y = frame.y(++rank);
      double end = frame.x((double) entry.getValue().length());
      g.setColor(Theme.INK);
      TextUtils.drawAlignedString(
          fit(entry.getKey()), g, (float) end + 3, (float) y, TextAnchor.CENTER_LEFT);
      double half = Math.min(5, 0.19 * pitch);
      g.setColor(SOUND);
      g.fill(new Rectangle2D.Double(frame.x(0), y - half, end - frame.x(0), 2 * half));
      entry
          .getValue()
          .cells()
          .forEach(
              (mark, cells) ->
                  paintMark(
                      g, frame, mark, cells, y, half, mark.lane == Lane.BELOW ? mostErrors : 1));
    }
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
        g.setColor(Theme.translucent(mark.colour(), opacity));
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
    return bars.values().stream()
        .flatMapToDouble(bar -> Arrays.stream(bar.cells().getOrDefault(mark, new double[0])))
        .max()
        .orElse(0);
  }

  private TextSize nameSize() {
    return bars.size() > 20 ? TextSize.TINY : TextSize.SMALL;
  }

  private static String fit(String name) {
    return Labels.fit(name, LONGEST_NAME);
  }
}
