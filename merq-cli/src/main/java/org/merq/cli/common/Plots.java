package org.merq.cli.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.io.ShellWords;
import org.merq.output.ResultFolder;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.FigureWriter;
import org.merq.plot.Labels;
import org.merq.plot.PlotOptions;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.UsageException;

/**
 * Draws a run's plots once its tables are committed, so that a failure to draw loses no numbers.
 */
public final class Plots {
  private Plots() {}

  /** Commits the tables that the run has written, and then draws from them and commits again. */
  public static void drawTables(ResultFolder folder, Job job, FigureSource... sources) {
    Supplier<List<Figure>> figures =
        () -> FigureSource.figures(List.of(sources), folder.path(), PlotOptions.DEFAULT);
    afterCommit(folder, "plot", () -> write(figures.get(), PlotOptions.DEFAULT, folder, job));
  }

  /** Likewise, for figures that no command can draw again. */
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

  /** The value of an option for plots, if it was given; outside its range it is wrong usage. */
  public static OptionalDouble within(
      String option, @Nullable Double value, double min, double max) {
    if (value != null && !(value >= min && value <= max)) {
      String range = Labels.compact(min) + " to " + (long) max;
      throw new UsageException(option + " is " + value + ", but must be from " + range);
    }
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static void write(
      List<Figure> figures, PlotOptions options, ResultFolder folder, Job job) {
    FigureWriter.write(figures, options, folder::file, job);
    folder.commit();
  }
}
