package org.merq.plot.composition;

import com.google.common.primitives.Doubles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.merq.io.TsvReader;
import org.merq.output.GcDepthTable;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.Theme;

/** The plot of depth against GC content, if the one follows the other. */
final class GcDepthFigures {
  private static final String NAME = "plots/gc-depth";

  /** A level with less of the genome has too few k-mers for its observed depth to mean much. */
  private static final double MIN_SHARE = 0.0002;

  private record Level(double gc, double share, double factor, double observed) {}

  private GcDepthFigures() {}

  static List<Figure> of(Path folder) {
    Path table = folder.resolve(GcDepthTable.FILE);
    if (!Files.exists(table)) {
      return List.of();
    }
    List<Level> levels = new ArrayList<>();
    try (TsvReader in = TsvReader.open(table, "gc", "share", "expected_depth", "observed_depth")) {
      while (in.next()) {
        if (in.number("share") >= MIN_SHARE && in.number("observed_depth") >= 0) {
          levels.add(
              new Level(
                  in.number("gc"),
                  in.number("share"),
                  in.number("expected_depth"),
                  in.number("observed_depth")));
        }
      }
    }
    return levels.isEmpty() ? List.of() : List.of(new Figure(NAME, () -> chart(levels)));
  }

  private static Chart chart(List<Level> levels) {
    double[] gc = column(levels, level -> 100 * level.gc());
    double[] expected = column(levels, Level::factor);
    double[] observed = column(levels, Level::observed);
    double top = Math.max(Doubles.max(expected), Doubles.max(observed));
    double mostShare = Doubles.max(column(levels, Level::share));
    double left = Math.max(0, gc[0] - 4);
    double right = Math.min(100, Doubles.max(gc) + 4);
    return new Chart(
            "Read depth against GC content",
            Axis.linear("GC content (%)", left, right),
            Axis.linear("Depth over the genome's mean", 0, 1.15 * top))
        .subtitle("A disc's area grows with the share of the genome at that GC content.")
        .line("Expected", Theme.BLUE, gc, expected)
        .points(
            "Observed",
            Theme.translucent(Theme.ORANGE, 0.75),
            gc,
            observed,
            column(levels, level -> Math.max(3, 12 * Math.sqrt(level.share() / mostShare))));
  }

  private static double[] column(List<Level> levels, ToDoubleFunction<Level> value) {
    return levels.stream().mapToDouble(value).toArray();
  }
}
