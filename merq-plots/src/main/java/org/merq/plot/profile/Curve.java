package org.merq.plot.profile;

import java.awt.Color;
import java.util.Arrays;
import org.merq.plot.Chart;
import org.merq.plot.Columns;

/** Points in rising order of multiplicity. */
final class Curve {
  final double[] x;
  final double[] y;

  Curve(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** A column up to its first missing value, or to the first row past {@code xMax}. */
  static Curve of(Columns table, String name, boolean timesMultiplicity, double xMax) {
    double[] x = table.get("multiplicity");
    double[] y = table.get(name);
    int rows = 0;
    while (rows < x.length && !Double.isNaN(y[rows]) && (rows == 0 || x[rows - 1] < xMax)) {
      rows++;
    }
    double[] heights = new double[rows];
    Arrays.setAll(heights, row -> timesMultiplicity ? x[row] * y[row] : y[row]);
    return new Curve(Arrays.copyOf(x, rows), heights);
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
