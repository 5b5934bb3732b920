package org.merq.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.merq.plot.SpectraFigures;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.run.Claim;
import org.merq.run.InputException;
import org.merq.summary.KmerMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;

/** The report's spectra, each with a reading of these data in plain words. */
final class Spectra {
  private static final String ASSEMBLIES = "spectra-asm";

  private final Summary summary;
  private final Path folder;
  private final Map<String, SpectrumPlot> plots;

  Spectra(Summary summary, Path folder) {
    this.summary = summary;
    this.folder = folder;
    this.plots = SpectraFigures.plots(folder);
  }

  /** Each row's copy-number spectrum, and then what several assemblies share. */
  List<Graph> ofAssemblies() {
    List<Graph> graphs = new ArrayList<>();
    for (Row row : summary.holdsVersions() ? summary.assemblies() : summary.rows()) {
      SpectrumPlot plot = copyNumber(row);
      graphs.add(
          Graphs.spectrum(
              plot,
              "Copies in " + (summary.isCombined(row) ? "all together" : row.name()),
              new CompletenessChapter(summary).missing(row) + " " + unsupported(row),
              Spectra::copies));
    }
    if (summary.assemblies().size() > 1) {
      SpectrumPlot plot = plot(ASSEMBLIES);
      graphs.add(
          Graphs.spectrum(
              plot,
              "Which assembly holds each k-mer",
              summary.withholds(Claim.COMPLETENESS, summary.whole())
                  ? ""
                  : sharing(plot.spectrum()),
              name -> name.equals(Spectrum.READ_ONLY) ? "none" : name));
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
    return Graphs.fit(
        folder, copyNumber(summary.whole()), reading + summary.profile().text("reason"));
  }

  private SpectrumPlot copyNumber(Row row) {
    return plot(row.name() + ".spectra-cn");
  }

  private SpectrumPlot plot(String name) {
    SpectrumPlot plot = plots.get(name);
    if (plot == null) {
      throw new InputException(
          folder.resolve("spectra/" + name + ".tsv"),
          "no such file",
          "restore it, or run merq eval again");
    }
    return plot;
  }

  private static String copies(String name) {
    return name.equals(Spectrum.READ_ONLY)
        ? "missing"
        : name.equals("1") ? "1 copy" : name + " copies";
  }

  private static String unsupported(Row row) {
    return row.get(KmerMetric.ASSEMBLY_ONLY_KMERS) == 0
        ? "There is no bar at 0: the reads hold every assembled k-mer."
        : "The bar at 0 is the "
            + Unit.SHARE.show(
                row.get(KmerMetric.ASSEMBLY_ONLY_KMERS) / row.get(KmerMetric.TOTAL_KMERS))
            + " of assembled k-mers that no read supports.";
  }

  private String sharing(Spectrum spectrum) {
    double own = 0;
    for (Row assembly : summary.assemblies()) {
      own += above(spectrum, assembly.name() + "-only", summary.cutoff());
    }
    double all = reliable(spectrum);
    double none = above(spectrum, Spectrum.READ_ONLY, summary.cutoff());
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

  private double reliable(Spectrum spectrum) {
    return spectrum.classes().stream()
        .mapToDouble(name -> above(spectrum, name, summary.cutoff()))
        .sum();
  }

  private static double above(Spectrum spectrum, String name, long multiplicity) {
    return spectrum.rows(name).tailMap(multiplicity, false).values().stream()
        .mapToDouble(Long::doubleValue)
        .sum();
  }
}
