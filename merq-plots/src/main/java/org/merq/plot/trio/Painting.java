package org.merq.plot.trio;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jfree.chart.ui.Drawable;
import org.merq.plot.Layer;
import org.merq.plot.SequenceBars;
import org.merq.plot.Theme;

/** The longest sequences of one assembly, each painted by the parent of its phase blocks. */
final class Painting implements Drawable {
  static final int MAX_SEQUENCES = 30;

  private static final int CELLS = 2000;
  private static final Color UNPHASED = new Color(0xDDDDDD);

  private final String assembly;
  private final SequenceBars bars;
  private final double cellBases;

  /** By sequence, each cell's bases of maternal blocks, and of paternal ones. */
  private final Map<String, double[][]> bases = new HashMap<>();

  Painting(String assembly, SequenceBars bars) {
    this.assembly = assembly;
    this.bars = bars;
    cellBases = bars.longest() / CELLS;
    bars.bars().forEach(bar -> bases.put(bar.name(), new double[2][CELLS]));
  }

  void addBlock(String sequence, long start, long end, boolean maternal) {
    double[][] cells = bases.get(sequence);
    double from = (double) start / cellBases;
    double to = Math.min(CELLS, (double) end / cellBases);
    for (int cell = (int) from; cells != null && cell < to; cell++) {
      cells[maternal ? 0 : 1][cell] += Math.min(to, cell + 1.0) - Math.max(from, cell);
    }
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D page) {
    double[] none = {0};
    bars.chart("Sequences painted by parent: " + assembly, this::paint, g, page)
        .area("maternal", Theme.MATERNAL, none, none)
        .area("paternal", Theme.PATERNAL, none, none)
        .area("no block", UNPHASED, none, none)
        .draw(g, page);
  }

  private void paint(Graphics2D g, Layer.Frame frame, SequenceBars.Bar bar, double y) {
    double[][] cells = Objects.requireNonNull(bases.get(bar.name()));
    fill(g, frame, UNPHASED, 0, (double) bar.length(), y);
    for (int start = 0, cell = 1; cell <= CELLS; cell++) {
      Color colour = colour(cells, start);
      if (cell == CELLS || !colour(cells, cell).equals(colour)) {
        if (!colour.equals(UNPHASED)) {
          fill(g, frame, colour, start * cellBases, cell * cellBases, y);
        }
        start = cell;
      }
    }
  }

  private static Color colour(double[][] cells, int cell) {
    if (cells[0][cell] + cells[1][cell] == 0) {
      return UNPHASED;
    }
    return cells[0][cell] >= cells[1][cell] ? Theme.MATERNAL : Theme.PATERNAL;
  }

  private static void fill(
      Graphics2D g, Layer.Frame frame, Color colour, double from, double to, double y) {
    double half = 0.35 * (frame.y(1) - frame.y(2));
    g.setColor(colour);
    g.fill(new Rectangle2D.Double(frame.x(from), y - half, frame.x(to) - frame.x(from), 2 * half));
  }
}
