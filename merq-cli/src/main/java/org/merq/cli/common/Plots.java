package org.merq.cli.common;

import java.util.List;
import org.merq.output.ResultFolder;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.FigureWriter;
import org.merq.plot.PlotOptions;
import org.merq.run.Job;

/** Draws a run's plots, in the default size and format. */
public final class Plots {
  private Plots() {}

  /** Draws from the tables that the run has written so far. */
  public static void drawTables(List<FigureSource> sources, ResultFolder folder, Job job) {
    draw(
        sources.stream()
            .flatMap(source -> source.figures(folder.staged(), PlotOptions.DEFAULT).stream())
            .toList(),
        folder,
        job);
  }

  public static void draw(List<Figure> figures, ResultFolder folder, Job job) {
    FigureWriter.write(figures, PlotOptions.DEFAULT, folder::file, job);
  }
}
