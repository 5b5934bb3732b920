package org.merq.compare;

import java.nio.file.Path;
import org.merq.io.TsvWriter;

/** How many distinct k-mers have each pair of two small numbers. */
public final class CountMatrix {
  /** The highest limit on a multiplicity; a square of this size takes 32 MB on each thread. */
  public static final int MAX_COUNT = 2000;

  private final long[][] cells;
  private final int lastColumn;

  CountMatrix(int lastRow, int lastColumn) {
    if (lastColumn < 1 || lastColumn > MAX_COUNT) {
      throw new IllegalArgumentException("the highest count must be from 1 to " + MAX_COUNT);
    }
    this.cells = new long[lastRow + 1][lastColumn + 1];
    this.lastColumn = lastColumn;
  }

  /** Adds a k-mer. The last row and column also take whatever lies beyond them. */
  void add(long row, long column) {
    cells[(int) Math.min(row, cells.length - 1)][(int) Math.min(column, lastColumn)]++;
  }

  void addAll(CountMatrix other) {
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column <= lastColumn; column++) {
        cells[row][column] += other.cells[row][column];
      }
    }
  }

  long kmers(int row, int column) {
    return cells[row][column];
  }

  /** Writes the cells that are not empty, under the names of the two numbers. */
  public void write(Path file, String rowName, String columnName) {
    try (TsvWriter table = TsvWriter.create(file, rowName, columnName, "kmers")) {
      for (int row = 0; row < cells.length; row++) {
        for (int column = 0; column <= lastColumn; column++) {
          if (cells[row][column] > 0) {
            table.row(row, column, cells[row][column]);
          }
        }
      }
    }
  }
}
