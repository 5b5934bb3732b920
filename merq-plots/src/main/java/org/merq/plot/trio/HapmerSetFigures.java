package org.merq.plot.trio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.run.InputException;
import org.merq.run.Io;

/** The figures of {@code merq hapmers}, whose tables are in Merqury's layout. */
public final class HapmerSetFigures implements FigureSource {
  public static final String SPECTRUM = "inherited_hapmers.hist";
  public static final String CUTOFFS = "cutoffs.txt";

  private static final Pattern CUTOFF_ROW = Pattern.compile("(?m)^(.+)\t(\\d{1,18})$");

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    if (!Files.exists(folder.resolve(SPECTRUM))) {
      return List.of();
    }
    Map<String, Long> cutoffs = readCutoffs(folder.resolve(CUTOFFS));

    Spectrum spectrum = Spectrum.read(folder.resolve(SPECTRUM), "kmer_multiplicity", "Count");
    return SpectrumPlot.ofInheritance(spectrum, cutoffs)
        .merquryFigures("inherited_hapmers", EnumSet.allOf(SpectrumPlot.Style.class), options);
  }

  /** The file has no header; the mother's row comes first, and then the father's. */
  private static Map<String, Long> readCutoffs(Path file) {
    Map<String, Long> cutoffs = new LinkedHashMap<>();
    Io.run(
        "read",
        file,
        () ->
            CUTOFF_ROW
                .matcher(Files.readString(file))
                .results()
                .forEach(row -> cutoffs.put(row.group(1), Long.parseLong(row.group(2)))));
    if (cutoffs.size() < 2) {
      throw new InputException(file, "it lacks a parent's cutoff", "run merq hapmers again");
    }
    return cutoffs;
  }
}
