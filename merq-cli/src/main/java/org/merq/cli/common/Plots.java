package org.merq.cli.common;

import java.util.List;
import java.util.function.Supplier;
import org.merq.io.ShellWords;
import org.merq.output.ResultFolder;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.FigureWriter;
import org.merq.plot.PlotOptions;
import org.merq.run.Job;
import org.merq.run.MerqException;

/**
 * Draws a run's plots once its tables are committed, so that a failure to draw loses no numbers.
 */
public final class Plots {
  private Plots() {}

  /** Commits the tables that the run has written, and then draws from them and commits again. */
  public static void drawTables(List<FigureSource> sources, ResultFolder folder, Job job) {
    afterCommit(
        folder,
        "plot",
        () ->
            write(
                FigureSource.figures(sources, folder.path(), PlotOptions.DEFAULT),
                PlotOptions.DEFAULT,
                folder,
                job));
  }

  /** Likewise, for figures that no command can draw again. */
  public static void draw(Supplier<List<Figure>> figures, ResultFolder folder, Job job) {
    draw(figures, PlotOptions.DEFAULT, folder, job);
  }

  public static void draw(
      Supplier<List<Figure>> figures, PlotOptions options, ResultFolder folder, Job job) {
    afterCommit(folder, "", () -> write(figures.get(), options, folder, job));
  }

  /** Commits the folder and runs the drawing, whose failure names the command that draws again. */
  public static void afterCommit(ResultFolder folder, String command, Runnable drawing) {
    folder.commit();
    try {
      drawing.run();
    } catch (RuntimeException | Error e) {
      String again =
          command.isEmpty()
              ? ""
              : " To draw from them, run: "
                  + ShellWords.join(List.of("merq", command, folder.path().toString()));
      throw new MerqException(
          Failures.describe(e)
              + ". Only the drawing failed: the numbers are complete in "
              + folder.path()
              + "."
              + again,
          e);
    }
  }

  private static void write(
      List<Figure> figures, PlotOptions options, ResultFolder folder, Job job) {
    FigureWriter.write(figures, options, folder::file, job);
    folder.commit();
  }
}
