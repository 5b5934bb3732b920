package org.merq.plot;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** The copy-number and assembly spectra of {@code merq eval}. */
public final class SpectraFigures implements FigureSource {
  public static final String COPY_NUMBER = ".spectra-cn";
  public static final String ASSEMBLIES = "spectra-asm";
  private static final String TSV = ".tsv";

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    return tables(folder.resolve("spectra")).stream()
        .filter(name -> name.equals(ASSEMBLIES) || name.endsWith(COPY_NUMBER))
        .flatMap(name -> read(folder, name).figures("plots/" + name, options).stream())
        .toList();
  }

  /** A spectrum of a result folder by the name of its table, such as {@code hap1.spectra-cn}. */
  public static SpectrumPlot read(Path folder, String name) {
    Path table = folder.resolve("spectra/" + name + TSV);
    if (!Files.exists(table)) {
      throw new InputException(table, "no such file", "restore it, or run merq eval again");
    }
    Landmarks landmarks = Landmarks.read(folder);
    if (name.equals(ASSEMBLIES)) {
      return SpectrumPlot.ofAssemblies(Spectrum.read(table), landmarks);
    }
    String title =
        "Copy-number spectrum: " + name.substring(0, name.length() - COPY_NUMBER.length());
    return SpectrumPlot.ofCopies(title, Spectrum.read(table), landmarks);
  }

  private static List<String> tables(Path spectra) {
    if (!Files.isDirectory(spectra)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(spectra)) {
      return files
          .filter(file -> file.toString().endsWith(TSV))
          .sorted()
          .map(MoreFiles::getNameWithoutExtension)
          .toList();
    } catch (IOException e) {
      throw MerqException.io("read", spectra, e);
    }
  }
}
