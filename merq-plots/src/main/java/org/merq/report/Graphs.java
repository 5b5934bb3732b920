package org.merq.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.merq.io.TsvReader;
import org.merq.output.ProfileTables;
import org.merq.plot.Landmarks;
import org.merq.plot.SpectrumLimits;
import org.merq.plot.SpectrumPlot;
import org.merq.plot.Theme;

/** Makes the interactive plots from the same tables, and with the same axes, as the images. */
final class Graphs {
  /** How far past the first view one can zoom out. */
  private static final int REACH = 4;

  private static final int MAX_POINTS = 1500;

  private Graphs() {}

  static Graph spectrum(
      SpectrumPlot plot, String title, String reading, UnaryOperator<String> legend) {
    SpectrumLimits limits = plot.limits();
    double reach = REACH * limits.xMax();
    long width = (long) Math.ceil(reach / MAX_POINTS);
    // Point 0 is multiplicity 0 alone; each further one is the mean of the rows since the last.
    double[] x = new double[(int) (reach / width) + 1];
    Arrays.setAll(x, point -> (double) (point * width));
    List<Graph.Curve> curves = new ArrayList<>();
    for (String name : plot.spectrum().classes()) {
      double[] y = new double[x.length];
      plot.spectrum()
          .rows(name)
          .headMap((x.length - 1) * width, true)
          .forEach(
              (at, kmers) ->
                  y[(int) ((at + width - 1) / width)] += (double) kmers / (at == 0 ? 1 : width));
      curves.add(new Graph.Curve(legend.apply(name), plot.colours().apply(name), "area", y));
    }
    List<Graph.Series> series = Graph.series(x, curves, limits, true);
    return new Graph(title, reading, true, Graph.join(x), limits, series, marks(plot.landmarks()));
  }

  /**
   * The reads' spectrum and the fitted model, on the axes of {@code whole}, which has the same
   * k-mers.
   */
  static Graph fit(Path folder, SpectrumPlot whole, String reading) {
    SpectrumLimits limits = whole.limits();
    List<String> columns = List.of("multiplicity", "observed", "errors", "model", "rival_model");
    List<double[]> rows = new ArrayList<>();
    rows.add(new double[] {0, Double.NaN, Double.NaN, Double.NaN, Double.NaN});
    try (TsvReader table = TsvReader.open(folder.resolve(ProfileTables.SPECTRUM))) {
      while (table.next() && table.number("multiplicity") <= REACH * limits.xMax()) {
        rows.add(columns.stream().mapToDouble(table::number).toArray());
      }
    }
    IntFunction<double[]> column = index -> rows.stream().mapToDouble(row -> row[index]).toArray();
    List<Graph.Curve> curves =
        List.of(
            new Graph.Curve("Reads", Theme.SKY, "area", column.apply(1)),
            new Graph.Curve("Read errors", Theme.RED, "line", column.apply(2)),
            new Graph.Curve("Model", Theme.INK, "line", column.apply(3)),
            new Graph.Curve("Rival model", Theme.PINK, "dashed", column.apply(4)));
    List<Graph.Series> series = Graph.series(column.apply(0), curves, limits, false);
    return new Graph(
        "The reads and the model",
        reading,
        false,
        Graph.join(column.apply(0)),
        limits,
        series,
        marks(whole.landmarks()));
  }

  private static List<Landmarks.Peak> marks(Landmarks landmarks) {
    List<Landmarks.Peak> marks = new ArrayList<>();
    landmarks.cutoff().ifPresent(at -> marks.add(new Landmarks.Peak("cutoff", at)));
    marks.addAll(landmarks.peaks());
    return marks;
  }
}
