package org.merq.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jfree.chart.ui.Drawable;
import org.jspecify.annotations.Nullable;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Draws figures into files. */
public final class FigureWriter {
  /** Heap for one figure's data and shapes, beside its raster. */
  private static final long BYTES_PER_FIGURE = 16 << 20;

  private FigureWriter() {}

  /**
   * Writes every figure in every format of {@code options}, on as many threads as fit in memory.
   *
   * @param fileForName where to write a figure's name with its ending, such as {@code plots/gc.png}
   */
  public static void write(
      List<Figure> figures, PlotOptions options, Function<String, Path> fileForName, Job job) {
    long raster = options.formats().contains(Format.PNG) ? PngCanvas.bytes(options) : 0;
    if (raster > job.memory()) {
      throw new MerqException(
          "a PNG of "
              + options.pixelsWide()
              + " by "
              + options.pixelsHigh()
              + " pixels does not fit in memory; lower its size or --dpi, or raise --memory");
    }
    long affordable = Math.max(1, job.memory() / (raster + BYTES_PER_FIGURE));
    try (Monitor.Progress progress = job.monitor().begin("Drawing", figures.size())) {
      Workers.forEach(
          (int) Math.min(job.threads(), affordable),
          figures.size(),
          () -> new Painter(figures, options, fileForName, progress));
    }
  }

  /** Loads the font and the drawing code, by drawing a small chart. */
  public static void warmUp() {
    double[] x = {0, 1, 2};
    double[] y = {0, 2, 1};
    OptionalDouble none = OptionalDouble.empty();
    new PngCanvas(new PlotOptions(4, 3, 30, none, none, List.of(Format.PNG)))
        .render(
            new Chart("merq", Axis.linear("x", 0, 2), Axis.linear("y", 0, 2))
                .area("area", Theme.RED, x, y)
                .line("line", Theme.BLUE, x, y)
                .marker("marker", 1));
  }

  private static final class Painter implements Workers.Worker {
    private final List<Figure> figures;
    private final PlotOptions options;
    private final Function<String, Path> fileForName;
    private final Monitor.Progress progress;
    private @Nullable PngCanvas png;

    Painter(
        List<Figure> figures,
        PlotOptions options,
        Function<String, Path> fileForName,
        Monitor.Progress progress) {
      this.progress = progress;
      this.figures = figures;
      this.options = options;
      this.fileForName = fileForName;
    }

    @Override
    public void run(int task) {
      Figure figure = figures.get(task);
      Drawable drawing = figure.drawing().get();
      for (Format format : options.formats()) {
        Path file = fileForName.apply(figure.name() + "." + format.ending());
        Io.run("write", file, () -> Files.write(file, render(drawing, format)));
      }
      progress.advance(1);
    }

    private byte[] render(Drawable drawing, Format format) throws IOException {
      // The font comes first: whatever starts Java's font manager otherwise needs fontconfig.
      Fonts.sans();
      return switch (format) {
        case PNG -> png().render(drawing);
        case SVG -> SvgCanvas.render(drawing, options);
        case PDF -> PdfCanvas.render(drawing, options);
      };
    }

    private PngCanvas png() {
      if (png == null) {
        png = new PngCanvas(options);
      }
      return png;
    }
  }
}
