package org.merq.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.merq.plot.SpectraFigures;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.run.Claim;
import org.merq.summary.KmerMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The report's spectra, each with a reading of these data in plain words. */
final class Spectra {

  private final Summary summary;
  private final Path folder;
  private final Map<String, SpectrumPlot> read = new HashMap<>();

  Spectra(Summary summary, Path folder) {
    this.summary = summary;
    this.folder = folder;
  }

  /** Each row's copy-number spectrum, and then what several assemblies share. */
  List<Graph> ofAssemblies() {
    List<Graph> graphs = new ArrayList<>();
    for (Row row : summary.holdsVersions() ? summary.assemblies() : summary.rows()) {
      String title = "Copies in " + (summary.isCombined(row) ? "all together" : row.name());
      String reading = new CompletenessChapter(summary).missing(row) + " " + unsupported(row);
      graphs.add(Graph.spectrum(copyNumber(row), title, reading, Spectra::copies));
    }
    if (summary.assemblies().size() > 1) {
      SpectrumPlot plot = SpectraFigures.read(folder, SpectraFigures.ASSEMBLIES);
      boolean withheld = summary.withholds(Claim.COMPLETENESS, summary.whole());
      String reading = withheld ? "" : sharing(plot.spectrum());
      UnaryOperator<String> legend = name -> name.equals(Spectrum.READ_ONLY) ? "none" : name;
      graphs.add(Graph.spectrum(plot, "Which assembly holds each k-mer", reading, legend));
    }
    return graphs;
  }

  Graph ofFit() {
    String reading =
        summary.isFitted()
            ? "The model explains "
                + Unit.SHARE.show(summary.profile().number("model_fit"))
                + " of the k-mers under the peaks. "
            : "";
    return Graph.fit(
        folder, copyNumber(summary.whole()), reading + summary.profile().text("reason"));
  }

  private SpectrumPlot copyNumber(Row row) {
    return read.computeIfAbsent(
        row.name() + SpectraFigures.COPY_NUMBER, name -> SpectraFigures.read(folder, name));
  }

  private static String copies(String name) {
    return name.equals(Spectrum.READ_ONLY)
        ? "missing"
        : name.equals("1") ? "1 copy" : name + " copies";
  }

  private static String unsupported(Row row) {
    double share = row.get(KmerMetric.ASSEMBLY_ONLY_KMERS) / row.get(KmerMetric.TOTAL_KMERS);
    return share > 0
        ? "The bar at 0 is what no read supports: "
            + Unit.SHARE.show(share)
            + " of the assembled k-mers."
        : "There is no bar at 0: the reads hold every assembled k-mer.";
  }

  private String sharing(Spectrum spectrum) {
    ToDoubleFunction<String> reliable =
        name ->
            spectrum.rows(name).tailMap(summary.adjustedCutoff(), false).values().stream()
                .mapToDouble(Long::doubleValue)
                .sum();
    double own =
        summary.assemblies().stream().map(row -> row.name() + "-only").mapToDouble(reliable).sum();
    double all = spectrum.classes().stream().mapToDouble(reliable).sum();
    double none = reliable.applyAsDouble(Spectrum.READ_ONLY);
    return "Of the reliable k-mers, "
        + Unit.SHARE.show((all - own - none) / all)
        + " are in several assemblies, "
        + Unit.SHARE.show(own / all)
        + " in just one and "
        + Unit.SHARE.show(none / all)
        + " in none."
        + (summary.isHeterozygous() && !summary.holdsVersions()
            ? " Well-separated haplotypes split the 1n peak evenly between them."
            : "");
  }
}
