package org.merq.cli.merqury;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.merq.cli.MerquryText;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.plot.Figure;
import org.merq.plot.Landmarks;
import org.merq.plot.PlotOptions;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumColours;
import org.merq.plot.SpectrumPlot;
import org.merq.profile.GenomeProfile;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.Parent;

/** Merqury's files of histograms, spectra, QV and completeness. */
final class SpectraFiles {
  private final Layout layout;
  private final KmerTotals evaluation;
  private final long cutoff;
  private final List<Landmarks.Peak> peaks;
  private final List<Figure> figures = new ArrayList<>();

  SpectraFiles(Layout layout, KmerTotals evaluation, long cutoff, GenomeProfile profile) {
    this.layout = layout;
    this.evaluation = evaluation;
    this.cutoff = cutoff;
    this.peaks = Landmarks.peaksOf(profile);
  }

  static void writeQv(TextOutput out, String name, Support support) {
    MerquryText.row(
        out, name, support.unsupported(), support.total(), support.qv(), support.errorRate());
  }

  /** Writes the tables, and returns their figures. */
  List<Figure> write(Optional<HapmerSpectra> hapmers) {
    writeHistogram();
    try (TextOutput qv = layout.text("qv");
        TextOutput completeness = layout.text("completeness.stats")) {
      for (int row = 0; row < evaluation.rows().size(); row++) {
        AssemblyKmers result = evaluation.rows().get(row);
        writeQv(qv, isCombined(row) ? "Both" : result.name(), result.support());
        writeCompleteness(completeness, row, "all", result.spectrum(), cutoff);
        writeCopies(result, isCombined(row) ? "" : result.name() + ".");
      }
      hapmers.ifPresent(spectra -> writeHapmers(spectra, completeness));
    }
    writeSharing();
    return figures;
  }

  private boolean isCombined(int row) {
    return row == evaluation.assemblies().size();
  }

  private void writeHistogram() {
    Histogram reads = evaluation.reads();
    try (TextOutput histogram = layout.bareText(layout.reads() + ".hist");
        TextOutput filter = layout.bareText(layout.reads() + ".filt");
        TextOutput ploidy = layout.bareText(layout.reads() + ".hist.ploidy")) {
      for (int row = 0; row < reads.rows(); row++) {
        MerquryText.row(histogram, reads.multiplicity(row), reads.kmers(row));
      }
      MerquryText.row(filter, cutoff);
      MerquryText.row(ploidy, "ploidy", "depth", "boundary");
      MerquryText.row(ploidy, 0, 0, cutoff);
      for (int copies = 1; copies <= peaks.size(); copies++) {
        double coverage = peaks.get(0).multiplicity();
        MerquryText.row(
            ploidy, copies, Math.round(copies * coverage), Math.round((copies + 0.5) * coverage));
      }
    }
  }

  private void writeCompleteness(
      TextOutput out, int row, String set, CopySpectrum spectrum, long above) {
    String name = isCombined(row) ? "both" : evaluation.rows().get(row).name();
    MerquryText.row(
        out,
        name,
        set,
        spectrum.foundAbove(above),
        spectrum.totalAbove(above),
        spectrum.completeness(above));
  }

  private void writeCopies(AssemblyKmers result, String stem) {
    CopySpectrum copies = result.spectrum();
    long distinct = copies.foundAbove(-1) - copies.foundAbove(0);
    try (TextOutput out = layout.text(stem + "only.hist")) {
      MerquryText.row(out, 1, 0, distinct);
      MerquryText.row(out, 2, 0, result.support().unsupported() - distinct);
    }
    Spectrum spectrum =
        MerquryText.writeSpectrum(layout.file(stem + "spectra-cn.hist"), "Copies", copies.named());
    plot(
        "Copy-number spectrum: " + result.name(),
        "Copies",
        spectrum,
        SpectrumColours::byCopies,
        stem + "spectra-cn");
  }

  private void writeSharing() {
    try (TextOutput out = layout.text("dist_only.hist")) {
      evaluation.sharing().entrySet().stream()
          .skip(1)
          .forEach(group -> MerquryText.row(out, group.getKey(), 0, group.getValue().kmersAt(0)));
    }
    Spectrum spectrum =
        MerquryText.writeSpectrum(
            layout.file("spectra-asm.hist"), "Assembly", evaluation.sharing());
    plot(
        "Assembly spectrum",
        "Found in",
        spectrum,
        SpectrumColours.byGroup(spectrum),
        "spectra-asm");
  }

  private void writeHapmers(HapmerSpectra hapmers, TextOutput completeness) {
    for (int row = 0; row < evaluation.rows().size(); row++) {
      for (Parent parent : Parent.values()) {
        CopySpectrum copies = hapmers.of(row, parent);
        writeCompleteness(completeness, row, layout.parent(parent), copies, 0);
        if (!isCombined(row)) {
          writeHapmerSpectrum(evaluation.rows().get(row).name(), layout.parent(parent), copies);
        }
      }
    }
  }

  private void writeHapmerSpectrum(String assembly, String set, CopySpectrum copies) {
    Map<String, Histogram> classes = new LinkedHashMap<>();
    copies
        .named()
        .forEach((name, kmers) -> classes.put(classes.isEmpty() ? set + "-only" : name, kmers));
    Spectrum spectrum =
        MerquryText.writeSpectrum(
            layout.file(assembly, set, "spectra-hap-cn.hist"), "Copies", classes);
    plot(
        "Copies of " + set + ": " + assembly,
        "Copies",
        spectrum,
        SpectrumColours::byCopies,
        assembly + "." + set + ".spectra-cn");
  }

  private void plot(
      String title,
      String legend,
      Spectrum spectrum,
      Function<String, Color> colours,
      String stem) {
    Landmarks landmarks = new Landmarks(OptionalDouble.empty(), peaks);
    SpectrumPlot plot = new SpectrumPlot(title, legend, spectrum, landmarks, colours);
    figures.addAll(plot.merquryFigures(layout.name(stem), PlotOptions.DEFAULT));
  }
}
