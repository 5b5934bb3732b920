package org.merq.plot;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.merq.io.TsvReader;

/** The longest sequences of an assembly as a chart of bars, each with its name after it. */
public final class SequenceBars {
  private static final int MAX_NAME_LETTERS = 22;
  private static final int MIN_ROWS = 4;
  private static final int NAME_MARGIN = 8;
  private static final Comparator<Bar> LONGEST_FIRST =
      Comparator.comparingLong(bar -> -bar.length());

  private final int maxBars;
  private final List<Bar> bars = new ArrayList<>();
  private long sequences;

  /** A sequence. */
  public record Bar(String name, long length) {}

  /** Paints what lies along one sequence, whose bar is at {@code y} on the page. */
  public interface Painter {
    void paint(Graphics2D g, Layer.Frame frame, Bar bar, double y);
  }

  private SequenceBars(int maxBars) {
    this.maxBars = maxBars;
  }

  /** Those of each assembly of a result folder; of equal sequences, the earliest. */
  public static Map<String, SequenceBars> read(Path folder, int maxBars) {
    Map<String, SequenceBars> assemblies = new LinkedHashMap<>();
    try (TsvReader rows =
        TsvReader.open(folder.resolve("sequences.tsv"), "assembly", "sequence", "length")) {
      while (rows.next()) {
        assemblies
            .computeIfAbsent(rows.text("assembly"), unused -> new SequenceBars(maxBars))
            .offer(new Bar(rows.text("sequence"), rows.count("length")));
      }
    }
    return assemblies;
  }

  /** Longest first. */
  public List<Bar> bars() {
    return bars;
  }

  public double longest() {
    return Math.max(1, (double) bars.get(0).length());
  }

  /** A chart with room for the bars and their names, which the caller gives a legend. */
  public Chart chart(String title, Painter painter, Graphics2D g, Rectangle2D page) {
    FontMetrics metrics = g.getFontMetrics(nameSize().font());
    int names = bars.stream().mapToInt(bar -> metrics.stringWidth(label(bar))).max().orElse(0);
    double nameShare = Math.min(0.4, (names + NAME_MARGIN) / (0.65 * page.getWidth()));
    return new Chart(
            title,
            Axis.linear("Position (bases)", 0, longest() / (1 - nameShare)),
            Axis.linear("Rank by length", 0.4, Math.max(MIN_ROWS, bars.size()) + 0.7))
        .subtitle(
            bars.size() == sequences
                ? "All sequences"
                : String.format(
                    Locale.ROOT, "The %d longest of %,d sequences", bars.size(), sequences))
        .layer((canvas, frame) -> paint(canvas, frame, painter));
  }

  private void offer(Bar bar) {
    sequences++;
    if (bars.size() < maxBars || bar.length() > bars.get(maxBars - 1).length()) {
      bars.add(bar);
      bars.sort(LONGEST_FIRST);
      bars.subList(Math.min(maxBars, bars.size()), bars.size()).clear();
    }
  }

  private void paint(Graphics2D g, Layer.Frame frame, Painter painter) {
    g.setFont(nameSize().font());
    for (int rank = 1; rank <= bars.size(); rank++) {
      Bar bar = bars.get(rank - 1);
      g.setColor(Theme.INK);
      TextUtils.drawAlignedString(
          label(bar),
          g,
          (float) frame.x((double) bar.length()) + 3,
          (float) frame.y(rank),
          TextAnchor.CENTER_LEFT);
      painter.paint(g, frame, bar, frame.y(rank));
    }
  }

  private TextSize nameSize() {
    return bars.size() > 20 ? TextSize.TINY : TextSize.SMALL;
  }

  private static String label(Bar bar) {
    return Labels.fit(bar.name(), MAX_NAME_LETTERS);
  }
}
