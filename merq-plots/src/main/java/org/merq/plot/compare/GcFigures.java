package org.merq.plot.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;

/** GC content against multiplicity, over the k-mers of a read set. */
public final class GcFigures implements FigureSource {
  public static final String TABLE = "gc.tsv";

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    if (!Files.exists(folder.resolve(TABLE))) {
      return List.of();
    }
    MatrixTable table = MatrixTable.read(folder.resolve(TABLE), "multiplicity", "gc_bases");
    double peaks = options.xMax().orElseGet(table::xLimit);
    double deepest = Math.max(peaks, table.highestX());
    double yMax = options.yMax().orElse(table.highestY());
    return List.of(
        new Figure("plots/gc", () -> chart(table, peaks, yMax)),
        new Figure("plots/gc-deep", () -> chart(table, deepest, yMax)));
  }

  private static Chart chart(MatrixTable table, double xMax, double yMax) {
    String title = "GC content against multiplicity";
    return table
        .chart(title, "K-mer multiplicity", xMax, "G and C bases in the k-mer", yMax)
        .subtitle("A cloud at another GC content and depth may be a contaminant or an organelle");
  }
}
