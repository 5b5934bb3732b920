package org.merq.plot.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.plot.Figure;
import org.merq.plot.FigureWriter;
import org.merq.plot.PlotOptions;
import org.merq.run.Job;
import org.merq.run.Monitor;

class CompositionFiguresTest {
  private static final String HEADER = "assembly\tsequence\tlength\tgc\tmedian_coverage\tflag\n";

  @TempDir Path folder;

  @Test
  void oneContaminantShowsAmongManyContigs() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder(HEADER);
    table.append("asm\tforeign\t2000\t0.7\t5\tcontaminant\nasm\tgap\t9\tNA\tNA\tnone\n");
    for (int i = 0; i < 20_000; i++) {
      double gc = 0.4 + 0.03 * random.nextGaussian();
      table.append("asm\tc" + i + "\t5000\t" + gc + "\t" + random.nextInt(15, 50) + "\tnone\n");
    }
    Files.writeString(folder.resolve("composition.tsv"), table);

    List<Figure> figures = new CompositionFigures().figures(folder, PlotOptions.DEFAULT);

    assertThat(figures).extracting(Figure::name).containsExactly("plots/asm.gc-coverage");
    Path png = folder.resolve("plot.png");
    try (Job job = new Job(1, 64 << 20, folder, Monitor.SILENT)) {
      FigureWriter.write(figures, PlotOptions.DEFAULT, name -> png, job);
    }
    BufferedImage image = ImageIO.read(png.toFile());
    int leftOfLegend = image.getWidth() * 3 / 4;
    int[] pixels = image.getRGB(0, 0, leftOfLegend, image.getHeight(), null, 0, leftOfLegend);
    assertThat(Arrays.stream(pixels).filter(rgb -> (rgb >> 16 & 0xff) - (rgb & 0xff) > 100).count())
        .isGreaterThan(50);
  }

  @Test
  void refusesAnUnknownFlag() throws IOException {
    Files.writeString(folder.resolve("composition.tsv"), HEADER + "asm\tc\t9\t0.5\t3\todd\n");

    assertThatThrownBy(() -> new CompositionFigures().figures(folder, PlotOptions.DEFAULT))
        .hasMessageContainingAll("line 2", "'odd'");
  }
}
