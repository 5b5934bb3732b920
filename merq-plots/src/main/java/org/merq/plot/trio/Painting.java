package org.merq.plot.trio;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Drawable;
import org.jfree.chart.ui.TextAnchor;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Layer;
import org.merq.plot.TextSize;
import org.merq.plot.Theme;

/** The longest sequences of one assembly, each painted by the parent of its phase blocks. */
final class Painting implements Drawable {
  private static final int MAX_SEQUENCES = 30;
  private static final int CELLS = 2000;
  private static final double MARGIN = 8;
  private static final int LONGEST_NAME = 24;
  private static final Color UNPHASED = new Color(0xDDDDDD);

  private final String assembly;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Row> byName = new HashMap<>();
  private long sequences;

  /** Each cell holds the bases of maternal blocks and of paternal ones. */
  private static final class Row {
    final String name;
    final long length;
    final double[][] bases = new double[2][CELLS];

    Row(String name, long length) {
      this.name = name;
      this.length = length;
    }
  }

  Painting(String assembly) {
    this.assembly = assembly;
  }

  /** All sequences come before any block. */
  void addSequence(String name, long length) {
    sequences++;
    if (length > 0 && (rows.size() < MAX_SEQUENCES || length > rows.get(rows.size() - 1).length)) {
      Row row = new Row(name, length);
      rows.add(row);
      byName.put(name, row);
      rows.sort(Comparator.comparingLong(each -> -each.length));
      if (rows.size() > MAX_SEQUENCES) {
        byName.remove(rows.remove(MAX_SEQUENCES).name);
      }
    }
  }

  void addBlock(String sequence, long start, long end, boolean maternal) {
    Row row = byName.get(sequence);
    if (row != null) {
      double from = start / cellBases();
      double to = Math.min(CELLS, end / cellBases());
      for (int cell = (int) from; cell < to; cell++) {
        row.bases[maternal ? 0 : 1][cell] += Math.min(to, cell + 1.0) - Math.max(from, cell);
      }
    }
  }

  private TextSize nameSize() {
    return rows.size() > 20 ? TextSize.TINY : TextSize.SMALL;
  }

  private double cellBases() {
    return (double) rows.get(0).length / CELLS;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D page) {
    g.setFont(nameSize().font());
    FontMetrics metrics = g.getFontMetrics();
    double names =
        rows.stream().mapToInt(row -> metrics.stringWidth(shorten(row.name))).max().orElse(0);
    double longest = rows.isEmpty() ? 1 : (double) rows.get(0).length;
    // Each name stands after its bar.
    double nameShare = Math.min(0.4, (names + MARGIN) / (0.8 * page.getWidth()));
    double[] none = {0};
    new Chart(
            "Sequences painted by parent: " + assembly,
            Axis.linear("Position (bases)", 0, longest / (1 - nameShare)),
            Axis.linear("Rank by length", 0.4, Math.max(5, rows.size()) + 0.6))
        .subtitle(
            String.format(Locale.ROOT, "The %d longest of %,d sequences", rows.size(), sequences))
        .area("maternal", Theme.MATERNAL, none, none)
        .area("paternal", Theme.PATERNAL, none, none)
        .area("no block", UNPHASED, none, none)
        .layer(this::paint)
        .draw(g, page);
  }

  private void paint(Graphics2D g, Layer.Frame frame) {
    g.setFont(nameSize().font());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double middle = i + 1.0;
      g.setColor(Theme.INK);
      TextUtils.drawAlignedString(
          shorten(row.name),
          g,
          (float) frame.x((double) row.length) + 3,
          (float) frame.y(middle),
          TextAnchor.CENTER_LEFT);
      fill(g, frame, UNPHASED, 0, (double) row.length, middle);
      int start = 0;
      for (int cell = 1; cell <= CELLS; cell++) {
        Color colour = colour(row, start);
        if (cell == CELLS || !colour(row, cell).equals(colour)) {
          if (!colour.equals(UNPHASED)) {
            fill(g, frame, colour, start * cellBases(), cell * cellBases(), middle);
          }
          start = cell;
        }
      }
    }
  }

  private static Color colour(Row row, int cell) {
    double maternal = row.bases[0][cell];
    double paternal = row.bases[1][cell];
    if (maternal + paternal == 0) {
      return UNPHASED;
    }
    return maternal >= paternal ? Theme.MATERNAL : Theme.PATERNAL;
  }

  private static void fill(
      Graphics2D g, Layer.Frame frame, Color colour, double from, double to, double middle) {
    double top = frame.y(middle + 0.35);
    g.setColor(colour);
    g.fill(
        new Rectangle2D.Double(
            frame.x(from), top, frame.x(to) - frame.x(from), frame.y(middle - 0.35) - top));
  }

  private static String shorten(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
  }
}
