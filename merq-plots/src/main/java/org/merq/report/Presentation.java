package org.merq.report;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.merq.output.ComparisonTable;
import org.merq.output.ResultFolder;
import org.merq.plot.FigureSource;
import org.merq.plot.FigureWriter;
import org.merq.plot.PlotOptions;
import org.merq.plot.SpectraFigures;
import org.merq.plot.composition.CompositionFigures;
import org.merq.plot.contiguity.NxFigures;
import org.merq.plot.profile.ProfileFigures;
import org.merq.plot.structure.FaultFigures;
import org.merq.plot.trio.TrioFigures;
import org.merq.run.Job;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;

/** The plots and the report of an evaluation, made from its committed folder. */
public final class Presentation {
  public static final String REPORT = "report.html";

  /** Each draws only if a folder has its tables. */
  public static final ImmutableList<FigureSource> FIGURES =
      ImmutableList.of(
          new SpectraFigures(),
          new ProfileFigures(),
          new CompositionFigures(),
          new TrioFigures(),
          new NxFigures(),
          new FaultFigures());

  private Presentation() {}

  /** Loads what plots and report need, ahead of their use. */
  public static void warmUp(boolean plots) {
    if (plots) {
      FigureWriter.warmUp();
    }
    HtmlReport.warmUp();
  }

  /**
   * Draws from the tables in {@code source}, and commits to {@code target}, which may be the same.
   */
  public static void write(
      Summary summary, Path source, boolean plots, ResultFolder target, Job job) {
    FigureWriter.write(
        plots ? FigureSource.figures(FIGURES, source, PlotOptions.DEFAULT) : List.of(),
        PlotOptions.DEFAULT,
        target::file,
        job);
    HtmlReport.write(summary, source, target.staged(), target.file(REPORT));
    target.commit();
  }

  /** Sets evaluations side by side, as a page and a table, and commits. */
  public static void write(SideBySide comparison, ResultFolder target) {
    ComparisonTable.write(comparison, target.file(ComparisonTable.FILE));
    HtmlReport.write(comparison, target.file(REPORT));
    target.commit();
  }
}
