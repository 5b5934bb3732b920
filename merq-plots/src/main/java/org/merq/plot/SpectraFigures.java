package org.merq.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.merq.run.MerqException;

/** The copy-number and assembly spectra of {@code merq eval}. */
public final class SpectraFigures implements FigureSource {
  private static final String COPY_NUMBER = ".spectra-cn";
  private static final String ASSEMBLIES = "spectra-asm";
  private static final String TSV = ".tsv";

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    List<Figure> figures = new ArrayList<>();
    plots(folder).forEach((name, plot) -> figures.addAll(plot.figures("plots/" + name, options)));
    return figures;
  }

  /**
   * The spectra of a result folder by the names of their tables, such as {@code hap1.spectra-cn}.
   */
  public static Map<String, SpectrumPlot> plots(Path folder) {
    Landmarks landmarks = Landmarks.read(folder);
    Map<String, SpectrumPlot> plots = new LinkedHashMap<>();
    for (Path table : tables(folder.resolve("spectra"))) {
      String file = String.valueOf(table.getFileName());
      String name = file.substring(0, file.length() - TSV.length());
      if (name.equals(ASSEMBLIES)) {
        Spectrum spectrum = Spectrum.read(table);
        plots.put(
            name,
            new SpectrumPlot(
                "Assembly spectrum",
                "Found in",
                spectrum,
                landmarks,
                SpectrumColours.byGroup(spectrum)));
      } else if (name.endsWith(COPY_NUMBER)) {
        String assembly = name.substring(0, name.length() - COPY_NUMBER.length());
        plots.put(
            name,
            new SpectrumPlot(
                "Copy-number spectrum: " + assembly,
                "Copies",
                Spectrum.read(table),
                landmarks,
                SpectrumColours::byCopies));
      }
    }
    return plots;
  }

  private static List<Path> tables(Path spectra) {
    if (!Files.isDirectory(spectra)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(spectra)) {
      return files.filter(file -> file.toString().endsWith(TSV)).sorted().toList();
    } catch (IOException e) {
      throw MerqException.io("read", spectra, e);
    }
  }
}
