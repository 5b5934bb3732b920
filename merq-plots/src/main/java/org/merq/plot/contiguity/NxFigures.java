package org.merq.plot.contiguity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.plot.Axis;
import org.merq.plot.Chart;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;
import org.merq.plot.Theme;

/** The Nx curves of all assemblies in one plot. */
public final class NxFigures implements FigureSource {
  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    Path table = folder.resolve("spectra/lengths.tsv");
    return Files.exists(table) ? List.of(new Figure("plots/nx", () -> chart(table))) : List.of();
  }

  private static Chart chart(Path table) {
    Map<String, ContinuityPlot> assemblies = new LinkedHashMap<>();
    ContinuityPlot.read(table, assemblies);
    long longest = assemblies.values().stream().mapToLong(ContinuityPlot::longest).max().orElse(1);
    Chart chart =
        new Chart(
                "Nx of contigs and scaffolds",
                Axis.linear("x (% of the total length)", 0, 100),
                Axis.linear("Nx (bases)", 0, 1.08 * (double) longest))
            .marker("N50", 50);
    int series = 0;
    for (ContinuityPlot assembly : assemblies.values()) {
      assembly.drawNx(chart, Theme.series(series++));
    }
    return chart;
  }
}
