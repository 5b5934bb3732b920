package org.merq.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.run.Job;
import org.merq.run.Monitor;

class FigureWriterTest {
  private static final String TITLE = "<script>é & \"co\"";
  private static final OptionalDouble AUTO = OptionalDouble.empty();
  private static final PlotOptions ALL_FORMATS =
      new PlotOptions(6, 4, 100, AUTO, AUTO, List.of(Format.values()));

  @TempDir Path folder;

  @Test
  void stackedClassesCoverAreasInProportionToTheirKmers() throws IOException {
    Spectrum spectrum = new Spectrum();
    for (int multiplicity = 10; multiplicity < 50; multiplicity++) {
      spectrum.add("1", multiplicity, 300).add("2", multiplicity, 100);
    }
    write(figures(spectrum), folder, 1);

    try (PDDocument pdf = Loader.loadPDF(folder.resolve("s.stacked.pdf").toFile())) {
      for (BufferedImage image :
          List.of(png("s.stacked"), new PDFRenderer(pdf).renderImageWithDPI(0, 100))) {
        assertThat(image.getWidth()).isEqualTo(600);
        assertThat(image.getHeight()).isEqualTo(400);
        assertThat((double) pixels(image, Theme.RED) / pixels(image, Theme.BLUE))
            .isBetween(2.85, 3.15);
      }
    }
  }

  @Test
  void theBarAtZeroHoldsTheKmersThatTheReadsLack() throws IOException {
    Spectrum spectrum = new Spectrum().add("1", 30, 1000).add("2", 0, 1);
    write(figures(spectrum), folder, 1);
    long before = pixels(png("s.stacked"), Theme.BLUE);
    write(figures(spectrum.add("2", 0, 900)), folder, 1);
    assertThat(pixels(png("s.stacked"), Theme.BLUE)).isGreaterThan(before + 1000);
  }

  @Test
  void aHeatMapsRowsRunUpwards() throws IOException {
    write(List.of(heatMap()), folder, 1);
    BufferedImage image = png("heat");
    // Only the top right and bottom left cells have values.
    assertThat(new Color(image.getRGB(400, 100))).isEqualTo(Theme.heat(1));
    assertThat(new Color(image.getRGB(150, 280))).isEqualTo(Theme.heat(0));
    assertThat(new Color(image.getRGB(150, 100))).isEqualTo(Color.WHITE);
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    write(figures(new Spectrum().add("bell\u0007", 3, 1)), folder, 1);
    var svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("s.line.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(TITLE, "bell", "cutoff 2", "Distinct k-mers");
    assertThat(svg.getDoctype()).isNull();
  }

  @Test
  void bytesDoNotDependOnThreads(@TempDir Path other) throws IOException {
    List<Figure> figures = new ArrayList<>(figures(new Spectrum().add("1", 5, 9).add("1", 0, 2)));
    figures.add(heatMap());
    write(figures, folder, 1);
    write(figures, other, 4);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files)
          .hasSize(12)
          .allSatisfy(
              file -> assertThat(other.resolve(file.getFileName())).hasSameBinaryContentAs(file));
    }
  }

  @Test
  void anImageLargerThanMemoryIsRefused() {
    try (Job job = new Job(1, 1 << 20, folder, Monitor.SILENT)) {
      assertThatThrownBy(
              () ->
                  FigureWriter.write(List.of(heatMap()), PlotOptions.DEFAULT, folder::resolve, job))
          .hasMessageContainingAll("1400 by 900", "--memory");
    }
  }

  private static List<Figure> figures(Spectrum spectrum) {
    Landmarks landmarks = new Landmarks(OptionalDouble.of(2), List.of());
    return SpectrumPlot.ofCopies(TITLE, spectrum, landmarks).figures("s", ALL_FORMATS);
  }

  private static Figure heatMap() {
    HeatMap map =
        new HeatMap(
            new double[][] {{1, 0}, {0, 100}},
            new Rectangle2D.Double(0, 0, 2, 2),
            Axis.log("k-mers", 1, 100));
    return new Figure(
        "heat",
        () -> new Chart(TITLE, Axis.linear("x", 0, 2), Axis.linear("y", 0, 2)).heatMap(map));
  }

  private static void write(List<Figure> figures, Path into, int threads) {
    try (Job job = new Job(threads, 1 << 28, into, Monitor.SILENT)) {
      FigureWriter.write(figures, ALL_FORMATS, into::resolve, job);
    }
  }

  private BufferedImage png(String name) throws IOException {
    return ImageIO.read(folder.resolve(name + ".png").toFile());
  }

  private static long pixels(BufferedImage image, Color colour) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> pixel == colour.getRGB())
        .count();
  }
}
