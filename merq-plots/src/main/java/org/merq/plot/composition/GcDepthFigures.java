package org.merq.plot.composition;

import com.google.common.primitives.Doubles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.util.MathArrays;
import org.merq.io.TsvReader;
import org.merq.output.GcDepthTable;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Columns;
import org.merq.plot.Figure;
import org.merq.plot.Theme;

/** The plot of depth against GC content, if the one follows the other. */
final class GcDepthFigures {
  private static final String NAME = "plots/gc-depth";

  /** A level with less of the genome has too few k-mers for its observed depth to mean much. */
  private static final double MIN_SHARE = 0.0002;

  private GcDepthFigures() {}

  static List<Figure> of(Path folder) {
    Path table = folder.resolve(GcDepthTable.FILE);
    if (!Files.exists(table)) {
      return List.of();
    }
    Predicate<TsvReader> telling =
        row -> row.number("share") >= MIN_SHARE && row.number("observed_depth") >= 0;
    Columns levels = new Columns(table, telling, "gc", "share", "expected_depth", "observed_depth");
    return levels.get("gc").length == 0
        ? List.of()
        : List.of(new Figure(NAME, () -> chart(levels)));
  }

  private static Chart chart(Columns levels) {
    double[] gc = MathArrays.scale(100, levels.get("gc"));
    double[] expected = levels.get("expected_depth");
    double[] observed = levels.get("observed_depth");
    double top = Math.max(Doubles.max(expected), Doubles.max(observed));
    double mostShare = Doubles.max(levels.get("share"));
    double[] diameters =
        Arrays.stream(levels.get("share"))
            .map(share -> Math.max(3, 12 * Math.sqrt(share / mostShare)))
            .toArray();
    double left = Math.max(0, gc[0] - 4);
    double right = Math.min(100, Doubles.max(gc) + 4);
    return new Chart(
            "Read depth against GC content",
            Axis.linear("GC content (%)", left, right),
            Axis.linear("Depth over the genome's mean", 0, 1.15 * top))
        .subtitle("A disc's area grows with the share of the genome at that GC content.")
        .line("Expected", Theme.BLUE, gc, expected)
        .points("Observed", Theme.translucent(Theme.ORANGE, 0.75), gc, observed, diameters);
  }
}
