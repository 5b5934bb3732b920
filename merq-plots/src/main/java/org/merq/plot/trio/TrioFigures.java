package org.merq.plot.trio;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jfree.chart.ui.Drawable;
import org.merq.fault.FaultMark.Lane;
import org.merq.io.TsvReader;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.Landmarks;
import org.merq.plot.PlotOptions;
import org.merq.plot.SequenceBars;
import org.merq.plot.SequenceBars.Mark;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.plot.Theme;
import org.merq.plot.contiguity.ContinuityPlot;
import org.merq.run.Claim;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

/** The figures of {@code merq eval} in trio mode. */
public final class TrioFigures implements FigureSource {
  private static final int MAX_SEQUENCES = 30;
  private static final Mark MATERNAL = new Mark("maternal", Theme.MATERNAL, Lane.BAR, false);
  private static final Mark PATERNAL = new Mark("paternal", Theme.PATERNAL, Lane.BAR, false);
  private static final List<Mark> PARENTS = List.of(MATERNAL, PATERNAL);

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    Path blocks = folder.resolve("phase-blocks.tsv");
    if (!Files.exists(blocks)) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>(inheritance(folder, options));
    Summary summary = SummaryJson.read(folder);
    if (summary.withholds(Claim.PHASING, summary.whole())) {
      return figures;
    }
    figures.add(readSequences(folder.resolve("sequences.tsv")).figure("plots/hapmers.blob"));
    Map<String, SequenceBars> paintings = SequenceBars.read(folder, MAX_SEQUENCES, 0);
    readBlocks(blocks, paintings)
        .forEach((name, blob) -> figures.add(blob.figure("plots/" + name + ".blocks.blob")));
    paintings.forEach(
        (name, bars) -> {
          String title = "Sequences painted by parent: " + name;
          Drawable painting = bars.drawing(title, "Grey is in no phase block.", PARENTS);
          figures.add(new Figure("plots/" + name + ".painted", () -> painting));
          PARENTS.forEach(
              parent -> figures.add(hapmerSpectrum(folder, name, parent.label(), options)));
        });
    figures.addAll(ContinuityPlot.figures(folder.resolve("spectra/continuity.tsv")));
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
    return SpectrumPlot.ofInheritance(Spectrum.read(table), cutoffs)
        .figures("plots/inheritance", options);
  }

  private static Figure hapmerSpectrum(
      Path folder, String assembly, String parent, PlotOptions options) {
    String name = assembly + "." + parent + ".hapmer-cn";
    Spectrum spectrum = Spectrum.read(folder.resolve("spectra/" + name + ".tsv"));
    Landmarks peaks = new Landmarks(OptionalDouble.empty(), Landmarks.read(folder).peaks());
    String title = "Copies of " + parent + " hap-mers: " + assembly;
    return SpectrumPlot.ofCopies(title, spectrum, peaks)
        .figure("plots/" + name, SpectrumPlot.Style.STACKED, options);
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

  private static Map<String, BlobPlot> readBlocks(Path table, Map<String, SequenceBars> paintings) {
    Map<String, BlobPlot> blobs =
        Maps.toMap(
            paintings.keySet(),
            name -> BlobPlot.ofBlocks(name, MATERNAL.label(), PATERNAL.label()));
    try (TsvReader rows =
        TsvReader.open(
            table, "assembly", "sequence", "start", "end", "parent", "markers", "switches")) {
      while (rows.next()) {
        SequenceBars painting = paintings.get(rows.text("assembly"));
        BlobPlot blob = blobs.get(rows.text("assembly"));
        if (painting == null || blob == null) {
          throw rows.error("the assembly is not in sequences.tsv");
        }
        Mark parent = rows.text("parent").equals(MATERNAL.label()) ? MATERNAL : PATERNAL;
        long start = rows.count("start");
        long end = rows.count("end");
        blob.addBlock(parent.label(), rows.count("markers"), rows.count("switches"), end - start);
        painting.add(parent, rows.text("sequence"), start, end);
      }
    }
    return blobs;
  }
}
