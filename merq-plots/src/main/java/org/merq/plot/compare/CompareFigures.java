package org.merq.plot.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.io.TsvReader;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;

/** The joint spectrum of two read sets. */
public final class CompareFigures implements FigureSource {
  public static final String JOINT_TABLE = "joint.tsv";
  public static final String SETS_TABLE = "sets.tsv";

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    return Files.exists(folder.resolve(JOINT_TABLE))
        ? List.of(new Figure("plots/joint", () -> chart(folder, options)))
        : List.of();
  }

  private static Chart chart(Path folder, PlotOptions options) {
    MatrixTable joint = MatrixTable.read(folder.resolve(JOINT_TABLE), "first", "second");
    double xMax = options.xMax().orElseGet(joint::xLimit);
    double yMax = options.yMax().orElseGet(joint::yLimit);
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
