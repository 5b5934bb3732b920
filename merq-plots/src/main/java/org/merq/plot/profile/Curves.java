package org.merq.plot.profile;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.merq.io.TsvReader;
import org.merq.plot.Chart;

/** The columns of a table of curves over the multiplicity. A missing value is NaN. */
final class Curves {
  private final Map<String, double[]> columns = new HashMap<>();

  /** Reads the column {@code multiplicity} and the named ones. */
  Curves(Path table, String... names) {
    Map<String, DoubleStream.Builder> cells = new HashMap<>();
    cells.put("multiplicity", DoubleStream.builder());
    for (String name : names) {
      cells.put(name, DoubleStream.builder());
    }
    try (TsvReader rows = TsvReader.open(table, names)) {
      while (rows.next()) {
        if (!(rows.number("multiplicity") >= 1)) {
          throw rows.error("the multiplicity is missing or below 1");
        }
        cells.forEach((name, column) -> column.add(rows.number(name)));
      }
    }
    cells.forEach((name, column) -> columns.put(name, column.build().toArray()));
  }

  /** A column up to its first missing value, or to the first row past {@code xMax}. */
  Curve curve(String name, boolean timesMultiplicity, double xMax) {
    double[] x = Objects.requireNonNull(columns.get("multiplicity"));
    double[] y = Objects.requireNonNull(columns.get(name));
    int rows = 0;
    while (rows < x.length && !Double.isNaN(y[rows]) && (rows == 0 || x[rows - 1] < xMax)) {
      rows++;
    }
    double[] heights = new double[rows];
    Arrays.setAll(heights, row -> timesMultiplicity ? x[row] * y[row] : y[row]);
    return new Curve(Arrays.copyOf(x, rows), heights);
  }

  /** Points in rising order of multiplicity. */
  static final class Curve {
    final double[] x;
    final double[] y;

    Curve(double[] x, double[] y) {
      this.x = x;
      this.y = y;
    }

    double lastX() {
      return x.length == 0 ? 1 : x[x.length - 1];
    }

    double highestFrom(double from) {
      double highest = 0;
      for (int i = 0; i < x.length; i++) {
        highest = x[i] >= from ? Math.max(highest, y[i]) : highest;
      }
      return highest;
    }

    /** The height of the tallest peak past the errors, or of the errors' flank if none follows. */
    double peakHeight() {
      int valley = 0;
      while (valley + 1 < y.length && y[valley + 1] <= y[valley]) {
        valley++;
      }
      return x.length == 0 ? 1 : highestFrom(Math.min(x[valley], lastX() / 20));
    }

    void line(Chart chart, String name, Color colour) {
      if (x.length > 0) {
        chart.line(name, colour, x, y);
      }
    }
  }
}
