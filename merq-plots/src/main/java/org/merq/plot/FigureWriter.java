package org.merq.plot;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jfree.chart.ui.Drawable;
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
          String.format(
              Locale.ROOT,
              "a PNG of %d by %d pixels does not fit in memory; lower its size or --dpi, or raise --memory",
              options.pixelsWide(),
              options.pixelsHigh()));
    }
    long affordable = Math.max(1, job.memory() / (raster + BYTES_PER_FIGURE));
    try (Monitor.Progress progress = job.monitor().begin("Drawing", figures.size())) {
      Supplier<Workers.Worker> painter =
          () -> {
            Supplier<PngCanvas> png = Suppliers.memoize(() -> new PngCanvas(options));
            return task -> {
              Drawable drawing = figures.get(task).drawing().get();
              for (Format format : options.formats()) {
                Path file = fileForName.apply(figures.get(task).name() + "." + format.ending());
                Io.run(
                    "write", file, () -> Files.write(file, render(drawing, format, options, png)));
              }
              progress.advance(1);
            };
          };
      Workers.forEach((int) Math.min(job.threads(), affordable), figures.size(), painter);
    }
  }

  /** Loads the font and the drawing code, by drawing a small chart. */
  public static void warmUp() {
    double[] x = {0, 1, 2};
    double[] y = {0, 2, 1};
    Chart chart = new Chart("merq", Axis.linear("x", 0, 2), Axis.linear("y", 0, 2));
    chart.area("area", Theme.RED, x, y).line("line", Theme.BLUE, x, y).marker("marker", 1);
    OptionalDouble none = OptionalDouble.empty();
    PlotOptions small = new PlotOptions(4, 3, 30, none, none, List.of(Format.PNG));
    Io.run("draw", "a plot", () -> new PngCanvas(small).render(chart));
  }

  private static byte[] render(
      Drawable drawing, Format format, PlotOptions options, Supplier<PngCanvas> png)
      throws IOException {
    // The font comes first: whatever starts Java's font manager otherwise needs fontconfig.
    Fonts.sans();
    return switch (format) {
      case PNG -> png.get().render(drawing);
      case SVG -> VectorCanvas.svg(drawing, options);
      case PDF -> VectorCanvas.pdf(drawing, options);
    };
  }
}
