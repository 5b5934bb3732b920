package org.merq.output.merqury;

import java.util.List;
import java.util.Map;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.kmer.Histogram;
import org.merq.trio.Parent;
import org.merq.trio.TrioPhasing;

/** Merqury's files of histograms, spectra, QV and completeness. */
final class SpectraFiles {
  private final MerquryNames names;
  private final EvalResult result;

  SpectraFiles(MerquryNames names, EvalResult result) {
    this.names = names;
    this.result = result;
  }

  private static void writeQv(TextOutput out, String name, Support support) {
    MerquryText.row(
        out,
        TsvCell.escape(name),
        support.unsupported(),
        support.total(),
        support.qv(),
        support.errorRate());
  }

  void write() {
    writeHistogram();
    try (TextOutput qv = names.text("qv");
        TextOutput completeness = names.text("completeness.stats")) {
      for (AssemblyResult row : result.rows()) {
        writeQv(qv, MerquryNames.isCombined(result, row) ? "Both" : row.name(), row.support());
        writeCompleteness(completeness, row, "all", row.spectrum(), result.cutoff());
        writeCopies(row);
      }
      for (AssemblyResult row : result.rows()) {
        row.phasing().ifPresent(trio -> writeHapmers(row, trio, completeness));
      }
    }
    writeSharing();
    result.assemblies().forEach(this::writeSequenceQv);
  }

  private void writeSequenceQv(AssemblyResult assembly) {
    SequenceSupport sequences = assembly.sequences().orElseThrow();
    try (TextOutput out = names.text(assembly.name(), "qv")) {
      for (int sequence = 0; sequence < sequences.assembly().size(); sequence++) {
        writeQv(out, sequences.assembly().name(sequence), sequences.of(sequence));
      }
    }
  }

  private void writeHistogram() {
    Histogram reads = result.totals().reads();
    try (TextOutput histogram = names.bareText(names.reads() + ".hist");
        TextOutput filter = names.bareText(names.reads() + ".filt");
        TextOutput ploidy = names.bareText(names.reads() + ".hist.ploidy")) {
      for (int row = 0; row < reads.rows(); row++) {
        MerquryText.row(histogram, reads.multiplicity(row), reads.kmers(row));
      }
      MerquryText.row(filter, result.cutoff());
      MerquryText.row(ploidy, "ploidy", "depth", "boundary");
      MerquryText.row(ploidy, 0, 0, result.cutoff());
      List<Double> peaks = List.copyOf(result.peaks().values());
      for (int copies = 1; copies <= peaks.size(); copies++) {
        double coverage = peaks.get(0);
        MerquryText.row(
            ploidy, copies, Math.round(copies * coverage), Math.round((copies + 0.5) * coverage));
      }
    }
  }

  private void writeCompleteness(
      TextOutput out, AssemblyResult row, String set, CopySpectrum spectrum, long above) {
    String name = MerquryNames.isCombined(result, row) ? "both" : row.name();
    MerquryText.row(
        out,
        name,
        set,
        spectrum.foundAbove(above),
        spectrum.totalAbove(above),
        spectrum.completeness(above));
  }

  private void writeCopies(AssemblyResult row) {
    String stem = MerquryNames.stem(result, row);
    CopySpectrum copies = row.spectrum();
    long distinct = copies.foundAbove(-1) - copies.foundAbove(0);
    try (TextOutput out = names.text(stem + "only.hist")) {
      MerquryText.row(out, 1, 0, distinct);
      MerquryText.row(out, 2, 0, row.support().unsupported() - distinct);
    }
    MerquryText.writeSpectrum(names.file(stem + "spectra-cn.hist"), "Copies", copies.named());
  }

  private void writeSharing() {
    Map<String, Histogram> sharing = result.totals().sharing();
    try (TextOutput out = names.text("dist_only.hist")) {
      sharing.entrySet().stream()
          .skip(1)
          .forEach(group -> MerquryText.row(out, group.getKey(), 0, group.getValue().kmersAt(0)));
    }
    MerquryText.writeSpectrum(names.file("spectra-asm.hist"), "Assembly", sharing);
  }

  private void writeHapmers(AssemblyResult row, TrioPhasing trio, TextOutput completeness) {
    for (Parent parent : Parent.values()) {
      String set = names.parent(parent);
      writeCompleteness(completeness, row, set, trio.spectrum(parent), 0);
      if (!MerquryNames.isCombined(result, row)) {
        MerquryText.writeSpectrum(
            names.file(row.name(), set, "spectra-hap-cn.hist"),
            "Copies",
            names.hapmerClasses(row, parent));
      }
    }
  }
}
