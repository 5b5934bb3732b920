package org.merq.plot;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import com.google.common.primitives.Doubles;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Drawable;
import org.jfree.chart.ui.TextAnchor;
import org.merq.fault.FaultMark.Lane;
import org.merq.io.TsvReader;

/**
 * The longest sequences of an assembly as bars, with marks in their places and a name after each.
 */
public final class SequenceBars {
  private static final int MAX_NAME_LETTERS = 22;
  private static final int MIN_ROWS = 4;
  private static final int NAME_MARGIN = 8;

  /** The longest bar has so many cells, which bounds the drawing however many marks there are. */
  private static final int CELLS = 500;

  /** A stretch shorter than its cell is drawn paler, down to this opacity. */
  private static final double MIN_OPACITY = 0.3;

  private static final Color UNMARKED = new Color(0xE4E4E4);

  /**
   * What a colour stands for.
   *
   * @param solid whether a stretch has the full colour, however short it is
   */
  public record Mark(String label, Color colour, Lane lane, boolean solid) {}

  private record Bar(String name, double length) {}

  private final List<Bar> bars;
  private final Set<String> names;
  private final long sequences;
  private final double longest;

  /**
   * By sequence. In the bar a cell holds the share of its bases that is marked; elsewhere, a count.
   */
  private final Table<String, Mark, double[]> marked = HashBasedTable.create();

  private SequenceBars(Ranking<Bar> byLength, double minShare) {
    sequences = byLength.offered();
    longest = Math.max(1, byLength.best().get(0).length());
    bars =
        byLength.best().stream()
            .filter(bar -> Math.max(1, bar.length()) >= minShare * longest)
            .toList();
    names = bars.stream().map(Bar::name).collect(Collectors.toSet());
  }

  /**
   * Those of each assembly of a result folder that have {@code minShare} of its longest's length.
   */
  public static Map<String, SequenceBars> read(Path folder, int maxBars, double minShare) {
    Map<String, Ranking<Bar>> assemblies = new LinkedHashMap<>();
    try (TsvReader rows =
        TsvReader.open(folder.resolve("sequences.tsv"), "assembly", "sequence", "length")) {
      while (rows.next()) {
        double length = (double) rows.count("length");
        assemblies
            .computeIfAbsent(rows.text("assembly"), unused -> new Ranking<>(maxBars))
            .offer(length, () -> new Bar(rows.text("sequence"), length));
      }
    }
    return new LinkedHashMap<>(
        Maps.transformValues(assemblies, ranked -> new SequenceBars(ranked, minShare)));
  }

  /** Marks an interval, if its sequence is among those shown. */
  public void add(Mark mark, String sequence, long start, long end) {
    if (!names.contains(sequence)) {
      return;
    }
    double[] cells = marked.row(sequence).computeIfAbsent(mark, unused -> new double[CELLS]);
    double from = (double) start * CELLS / longest;
    double to = Math.min(CELLS, (double) end * CELLS / longest);
    if (mark.lane() != Lane.BAR) {
      cells[Math.min(CELLS - 1, (int) ((from + to) / 2))]++;
      return;
    }
    for (int cell = (int) from; cell < to; cell++) {
      cells[cell] += mark.solid() ? 1 : Math.min(to, cell + 1.0) - Math.max(from, cell);
    }
  }

  /** The picture, with later marks on top. The note follows the subtitle. */
  public Drawable drawing(String title, String note, List<Mark> marks) {
    String shown =
        bars.size() == sequences
            ? "All sequences."
            : String.format(
                Locale.ROOT, "The %d longest of %,d sequences.", bars.size(), sequences);
    return (g, page) -> {
      FontMetrics metrics = g.getFontMetrics(nameSize().font());
      int widest = bars.stream().mapToInt(bar -> metrics.stringWidth(label(bar))).max().orElse(0);
      double nameShare = Math.min(0.4, (widest + NAME_MARGIN) / (0.65 * page.getWidth()));
      Axis x = Axis.linear("Position (bases)", 0, longest / (1 - nameShare));
      Axis y = Axis.linear("Rank by length", 0.4, Math.max(MIN_ROWS, bars.size()) + 0.7);
      Chart chart = new Chart(title, x, y).subtitle((shown + " " + note).strip());
      marks.stream()
          .filter(mark -> most(mark) > 0)
          .forEach(mark -> chart.key(mark.label(), mark.colour()));
      chart.layer((canvas, frame) -> paint(canvas, frame, marks)).draw(g, page);
    };
  }

  private void paint(Graphics2D g, Layer.Frame frame, List<Mark> marks) {
    double pitch = frame.y(1) - frame.y(2);
    // Marks above and below the bars need the room between them.
    boolean thick = marks.stream().allMatch(mark -> mark.lane() == Lane.BAR);
    double half = thick ? 0.35 * pitch : Math.min(5, 0.19 * pitch);
    g.setFont(nameSize().font());
    for (int rank = 1; rank <= bars.size(); rank++) {
      Bar bar = bars.get(rank - 1);
      double right = frame.x(bar.length());
      double y = frame.y(rank);
      g.setColor(Theme.INK);
      TextUtils.drawAlignedString(
          label(bar), g, (float) right + 3, (float) y, TextAnchor.CENTER_LEFT);
      g.setColor(UNMARKED);
      g.fill(shape(Lane.BAR, frame.x(0), right - frame.x(0), y, half));
      for (Mark mark : marks) {
        double[] cells = marked.get(bar.name(), mark);
        if (cells != null) {
          paint(g, frame, mark, cells, y, half);
        }
      }
    }
  }

  /** Paints each run of equal cells as one shape. A density is shaded against its highest. */
  private void paint(
      Graphics2D g, Layer.Frame frame, Mark mark, double[] cells, double y, double half) {
    boolean shaded = mark.lane() == Lane.BAR || mark.lane() == Lane.BELOW;
    double full = mark.lane() == Lane.BELOW ? most(mark) : 1;
    for (int from = 0, to = 1; from < CELLS; from = to++) {
      while (shaded && to < CELLS && cells[to] == cells[from]) {
        to++;
      }
      if (cells[from] > 0) {
        double left = frame.x(from * longest / CELLS);
        double opacity = Math.min(1, Math.max(MIN_OPACITY, cells[from] / full));
        g.setColor(Theme.translucent(mark.colour(), opacity));
        g.fill(shape(mark.lane(), left, frame.x(to * longest / CELLS) - left, y, half));
      }
    }
  }

  private static Shape shape(Lane lane, double left, double width, double y, double half) {
    return switch (lane) {
      case BELOW -> new Rectangle2D.Double(left, y + 1.15 * half, width, 0.8 * half);
      case BAR -> new Rectangle2D.Double(left, y - half, width, 2 * half);
      case ABOVE -> pointer(left + width / 2, y - half, Math.max(2.5, 1.3 * half));
      case ACROSS -> new Rectangle2D.Double(left - 0.5, y - 2.2 * half, width + 1, 4.2 * half);
    };
  }

  private static Path2D pointer(double x, double tip, double height) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(x, tip);
    triangle.lineTo(x - height / 2, tip - height);
    triangle.lineTo(x + height / 2, tip - height);
    triangle.closePath();
    return triangle;
  }

  private double most(Mark mark) {
    return marked.column(mark).values().stream().mapToDouble(Doubles::max).max().orElse(0);
  }

  private TextSize nameSize() {
    return bars.size() > 20 ? TextSize.TINY : TextSize.SMALL;
  }

  private static String label(Bar bar) {
    return Labels.fit(bar.name(), MAX_NAME_LETTERS);
  }
}
