package org.merq.plot.compare;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.merq.compare.CountMatrix;
import org.merq.io.TsvReader;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.HeatMap;
import org.merq.plot.Landmarks;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumLimits;

/** A table of k-mers by two whole numbers, read back for drawing. */
final class MatrixTable {
  private record Cell(int x, int y, long kmers) {}

  private final List<Cell> cells = new ArrayList<>();

  static MatrixTable read(Path file, String xColumn, String yColumn) {
    MatrixTable table = new MatrixTable();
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

  int highestX() {
    return cells.stream().mapToInt(Cell::x).max().orElse(1);
  }

  int highestY() {
    return cells.stream().mapToInt(Cell::y).max().orElse(1);
  }

  /** A multiplicity up to which the horizontal axis shows the genome's peaks. */
  double xLimit() {
    return limit(Cell::x);
  }

  double yLimit() {
    return limit(Cell::y);
  }

  /** Draws the cells up to the given values on a logarithmic scale of colours. */
  Chart chart(String title, String xLabel, double xMax, String yLabel, double yMax) {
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

  private double limit(ToIntFunction<Cell> multiplicity) {
    Spectrum margin = new Spectrum();
    cells.stream()
        .filter(cell -> multiplicity.applyAsInt(cell) > 0)
        .forEach(cell -> margin.add("all", multiplicity.applyAsInt(cell), cell.kmers()));
    return SpectrumLimits.of(margin, Landmarks.NONE).xMax();
  }
}
