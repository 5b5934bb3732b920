package org.merq.cli.plot;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.output.ResultFolder;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.FigureWriter;
import org.merq.plot.Format;
import org.merq.plot.PlotOptions;
import org.merq.plot.compare.MatrixPlot;
import org.merq.plot.smudge.SmudgeFigures;
import org.merq.plot.trio.HapmerSetFigures;
import org.merq.report.Presentation;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq plot}. */
@Command(
    name = "plot",
    header = "Draw a result folder's plots again from its tables.",
    description = "Plots in the formats asked for are replaced; other files stay as they are.",
    footer = {"", "Example:", "  merq plot results --x-max 120 --format png,pdf"})
public final class PlotCommand extends MerqCommand {
  /** Each draws only if a folder has its tables. */
  static final ImmutableList<FigureSource> SOURCES =
      ImmutableList.<FigureSource>builder()
          .addAll(Presentation.FIGURES)
          .add(
              new HapmerSetFigures(),
              new SmudgeFigures(),
              new MatrixPlot.Joint(),
              new MatrixPlot.Gc())
          .build();

  @Parameters(paramLabel = "DIR", description = "A folder that another merq command wrote.")
  private Path folder = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write here, and leave the result folder as it is.")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "LIST",
      split = ",",
      description = "Any of png, svg and pdf (default: png).")
  private @Nullable List<Format> formats;

  @Option(
      names = "--x-max",
      paramLabel = "N",
      description = "End of the multiplicity axis (default: chosen from the data).")
  private @Nullable Double xMax;

  @Option(
      names = "--y-max",
      paramLabel = "N",
      description = "End of the vertical axis, such as 2.5e6 (default: chosen from the data).")
  private @Nullable Double yMax;

  @Option(
      names = "--width",
      paramLabel = "INCHES",
      description = "Width (default: ${DEFAULT-VALUE}).")
  private double width = PlotOptions.DEFAULT.width();

  @Option(
      names = "--height",
      paramLabel = "INCHES",
      description = "Height (default: ${DEFAULT-VALUE}).")
  private double height = PlotOptions.DEFAULT.height();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Pixels per inch of a PNG (default: ${DEFAULT-VALUE}).")
  private int dpi = PlotOptions.DEFAULT.dpi();

  @Override
  protected void run(Job job, Console console) throws IOException {
    List<Format> chosen = formats == null ? PlotOptions.DEFAULT.formats() : formats;
    PlotOptions options = options(chosen);
    List<Figure> figures = figures(options);
    Path target = output == null ? folder : output;
    // Each format keeps its own list of outputs, so that drawing PDFs does not remove the PNGs.
    for (Format format : options.formats()) {
      try (ResultFolder results =
          ResultFolder.toDraw(folder, target, ResultFolder.REDRAWN + format.ending())) {
        FigureWriter.write(figures, options(List.of(format)), results::file, job);
        results.commit();
      }
    }
    job.monitor().note("results are in " + target);
  }

  private List<Figure> figures(PlotOptions options) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "no such folder", "give the -o folder of an earlier run");
    }
    ResultFolder.requireWhole(folder);
    List<Figure> figures = FigureSource.figures(SOURCES, folder, options);
    if (figures.isEmpty()) {
      throw new InputException(
          folder,
          "it has no table that merq can plot",
          "give the -o folder of merq eval, profile, smudge, hapmers, compare or gc");
    }
    return figures;
  }

  private PlotOptions options(List<Format> chosen) {
    UsageException.requireRange("--dpi", dpi, 30, 900);
    return new PlotOptions(
        Plots.within("--width in inches", width, 3, 50).orElseThrow(),
        Plots.within("--height in inches", height, 2, 50).orElseThrow(),
        dpi,
        Plots.within("--x-max", xMax, 1, 1e15),
        Plots.within("--y-max", yMax, 1, 1e15),
        chosen);
  }
}
