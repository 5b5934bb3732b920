package org.merq.plot.compare;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.merq.compare.CountMatrix;
import org.merq.io.TsvReader;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.HeatMap;
import org.merq.plot.Landmarks;
import org.merq.plot.PlotOptions;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumLimits;

/** Heat maps of a table of k-mers by two whole numbers. */
public final class MatrixPlot {
  private record Cell(int x, int y, long kmers) {}

  private final List<Cell> cells = new ArrayList<>();

  /** The joint spectrum of two read sets. */
  public static final class Joint implements FigureSource {
    public static final String JOINT_TABLE = "joint.tsv";
    public static final String SETS_TABLE = "sets.tsv";

    @Override
    public List<Figure> figures(Path folder, PlotOptions options) {
      return Files.exists(folder.resolve(JOINT_TABLE))
          ? List.of(new Figure("plots/joint", () -> draw(folder, options)))
          : List.of();
    }

    private static Chart draw(Path folder, PlotOptions options) {
      MatrixPlot joint = read(folder.resolve(JOINT_TABLE), "first", "second");
      double xMax = options.xMax().orElseGet(() -> joint.limit(Cell::x));
      double yMax = options.yMax().orElseGet(() -> joint.limit(Cell::y));
      try (TsvReader sets = TsvReader.open(folder.resolve(SETS_TABLE), "name")) {
        return joint
            .chart("Joint spectrum", nextLabel(sets), xMax, nextLabel(sets), yMax)
            .subtitle("K-mers that only one set has lie along the left and bottom edges");
      }
    }

    private static String nextLabel(TsvReader sets) {
      if (!sets.next()) {
        throw sets.error("the table must list two sets");
      }
      return "Multiplicity in " + sets.text("name");
    }
  }

  /** GC content against multiplicity, over the k-mers of a read set. */
  public static final class Gc implements FigureSource {
    public static final String TABLE = "gc.tsv";

    @Override
    public List<Figure> figures(Path folder, PlotOptions options) {
      if (!Files.exists(folder.resolve(TABLE))) {
        return List.of();
      }
      MatrixPlot table = read(folder.resolve(TABLE), "multiplicity", "gc_bases");
      double peaks = options.xMax().orElseGet(() -> table.limit(Cell::x));
      double deepest = Math.max(peaks, table.highest(Cell::x));
      double yMax = options.yMax().orElse(table.highest(Cell::y));
      return List.of(
          new Figure("plots/gc", () -> draw(table, peaks, yMax)),
          new Figure("plots/gc-deep", () -> draw(table, deepest, yMax)));
    }

    private static Chart draw(MatrixPlot table, double xMax, double yMax) {
      String title = "GC content against multiplicity";
      return table
          .chart(title, "K-mer multiplicity", xMax, "G and C bases in the k-mer", yMax)
          .subtitle("A cloud at another GC content and depth may be a contaminant or an organelle");
    }
  }

  private static MatrixPlot read(Path file, String xColumn, String yColumn) {
    MatrixPlot table = new MatrixPlot();
    try (TsvReader rows = TsvReader.open(file, xColumn, yColumn, "kmers")) {
      while (rows.next()) {
        long x = rows.count(xColumn);
        long y = rows.count(yColumn);
        if (Math.max(x, y) > CountMatrix.MAX_COUNT) {
          throw rows.error("a value is above " + CountMatrix.MAX_COUNT);
        }
        table.cells.add(new Cell((int) x, (int) y, rows.count("kmers")));
      }
    }
    return table;
  }

  private int highest(ToIntFunction<Cell> value) {
    return cells.stream().mapToInt(value).max().orElse(1);
  }

  /** Draws the cells up to the given values on a logarithmic scale of colours. */
  private Chart chart(String title, String xLabel, double xMax, String yLabel, double yMax) {
    int columns = 1 + (int) Math.min(xMax, CountMatrix.MAX_COUNT);
    int rows = 1 + (int) Math.min(yMax, CountMatrix.MAX_COUNT);
    double[][] grid = new double[columns][rows];
    double most = 1;
    for (Cell cell : cells) {
      if (cell.x() < columns && cell.y() < rows) {
        grid[cell.x()][cell.y()] += (double) cell.kmers();
        most = Math.max(most, grid[cell.x()][cell.y()]);
      }
    }
    Rectangle2D extent = new Rectangle2D.Double(-0.5, -0.5, columns, rows);
    return new Chart(
            title, Axis.linear(xLabel, -0.5, xMax + 0.5), Axis.linear(yLabel, -0.5, yMax + 0.5))
        .heatMap(new HeatMap(grid, extent, Axis.log("Distinct k-mers", 1, most)));
  }

  /** A multiplicity up to which an axis shows the genome's peaks. */
  private double limit(ToIntFunction<Cell> multiplicity) {
    Spectrum margin = new Spectrum();
    cells.stream()
        .filter(cell -> multiplicity.applyAsInt(cell) > 0)
        .forEach(cell -> margin.add("all", multiplicity.applyAsInt(cell), cell.kmers()));
    return SpectrumLimits.of(margin, Landmarks.NONE).xMax();
  }
}
