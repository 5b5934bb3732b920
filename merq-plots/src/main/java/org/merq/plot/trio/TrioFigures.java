package org.merq.plot.trio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merq.io.TsvReader;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.Landmarks;
import org.merq.plot.PlotOptions;
import org.merq.plot.SequenceBars;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumColours;
import org.merq.plot.SpectrumPlot;

/** The figures of {@code merq eval} in trio mode. */
public final class TrioFigures implements FigureSource {
  private static final List<String> PARENTS = List.of("maternal", "paternal");

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    Path blocks = folder.resolve("phase-blocks.tsv");
    if (!Files.exists(blocks)) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>(inheritance(folder, options));
    Map<String, Painting> paintings = new LinkedHashMap<>();
    SequenceBars.read(folder, Painting.MAX_SEQUENCES)
        .forEach((name, bars) -> paintings.put(name, new Painting(name, bars)));
    figures.add(readSequences(folder.resolve("sequences.tsv")).figure("plots/hapmers.blob"));
    Map<String, BlobPlot> blobs = readBlocks(blocks, paintings);
    paintings.forEach(
        (name, painting) -> {
          figures.add(new Figure("plots/" + name + ".painted", () -> painting));
          figures.add(
              Objects.requireNonNull(blobs.get(name)).figure("plots/" + name + ".blocks.blob"));
          PARENTS.forEach(parent -> figures.add(hapmerSpectrum(folder, name, parent, options)));
        });
    figures.addAll(continuity(folder.resolve("spectra/continuity.tsv")));
    return figures;
  }

  private static List<Figure> inheritance(Path folder, PlotOptions options) {
    Path table = folder.resolve("spectra/inheritance.tsv");
    if (!Files.exists(table)) {
      return List.of();
    }
    Map<String, Long> cutoffs = new LinkedHashMap<>();
    try (TsvReader rows = TsvReader.open(folder.resolve("hapmers.tsv"), "parent", "child_cutoff")) {
      while (rows.next()) {
        cutoffs.put(rows.text("parent"), rows.count("child_cutoff"));
      }
    }
    return InheritancePlot.of(Spectrum.read(table), PARENTS.get(0), PARENTS.get(1), cutoffs)
        .figures("plots/inheritance", options);
  }

  private static Figure hapmerSpectrum(
      Path folder, String assembly, String parent, PlotOptions options) {
    String name = assembly + "." + parent + ".hapmer-cn";
    Spectrum spectrum = Spectrum.read(folder.resolve("spectra/" + name + ".tsv"));
    Landmarks peaks = new Landmarks(OptionalDouble.empty(), Landmarks.read(folder).peaks());
    String title = "Copies of " + parent + " hap-mers: " + assembly;
    return new SpectrumPlot(title, "Copies", spectrum, peaks, SpectrumColours::byCopies)
        .figures(style -> "plots/" + name, options)
        .get(0);
  }

  private static BlobPlot readSequences(Path table) {
    BlobPlot blobs = BlobPlot.ofSequences();
    try (TsvReader rows =
        TsvReader.open(
            table, "assembly", "sequence", "length", "maternal_markers", "paternal_markers")) {
      while (rows.next()) {
        String assembly = rows.text("assembly");
        long length = rows.count("length");
        blobs.add(assembly, rows.count("maternal_markers"), rows.count("paternal_markers"), length);
      }
    }
    return blobs;
  }

  private static Map<String, BlobPlot> readBlocks(Path table, Map<String, Painting> paintings) {
    Map<String, BlobPlot> blobs = new HashMap<>();
    paintings
        .keySet()
        .forEach(name -> blobs.put(name, BlobPlot.ofBlocks(name, PARENTS.get(0), PARENTS.get(1))));
    try (TsvReader rows =
        TsvReader.open(
            table, "assembly", "sequence", "start", "end", "parent", "markers", "switches")) {
      while (rows.next()) {
        Painting painting = paintings.get(rows.text("assembly"));
        BlobPlot blob = blobs.get(rows.text("assembly"));
        if (painting == null || blob == null) {
          throw rows.error("the assembly is not in sequences.tsv");
        }
        boolean maternal = rows.text("parent").equals(PARENTS.get(0));
        long other = rows.count("switches");
        long own = rows.count("markers") - other;
        long length = rows.count("end") - rows.count("start");
        blob.add(rows.text("parent"), maternal ? own : other, maternal ? other : own, length);
        painting.addBlock(rows.text("sequence"), rows.count("start"), rows.count("end"), maternal);
      }
    }
    return blobs;
  }

  private static List<Figure> continuity(Path table) {
    Map<String, ContinuityPlot> plots = new LinkedHashMap<>();
    OptionalLong genome = OptionalLong.empty();
    try (TsvReader rows = TsvReader.open(table, "assembly", "kind", "length", "count")) {
      while (rows.next()) {
        if (rows.text("kind").equals("genome")) {
          genome = OptionalLong.of(rows.count("length"));
        } else {
          plots
              .computeIfAbsent(rows.text("assembly"), ContinuityPlot::new)
              .add(rows.text("kind"), rows.count("length"), rows.count("count"));
        }
      }
    }
    List<Figure> figures = new ArrayList<>();
    for (Map.Entry<String, ContinuityPlot> plot : plots.entrySet()) {
      String stem = "plots/" + plot.getKey();
      figures.add(plot.getValue().blocks(stem + ".blocks.N", OptionalLong.empty()));
      if (genome.isPresent()) {
        figures.add(plot.getValue().blocks(stem + ".blocks.NG", genome));
      }
      figures.add(plot.getValue().continuity(stem + ".continuity", genome));
    }
    return figures;
  }
}
