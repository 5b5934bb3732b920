package org.merq.cli.eval;

import java.nio.file.Path;
import org.merq.evidence.AssemblyKmers;
import org.merq.io.TsvWriter;
import org.merq.output.ProfileTables;
import org.merq.output.ResultFolder;
import org.merq.output.SpectrumTables;
import org.merq.plot.Landmarks;

/** The tables of the spectra, of the marks on them, and of the genome fit. */
final class SpectraPart implements EvalPart {
  private final Findings findings;

  SpectraPart(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void report(Summary summary) {
    ResultFolder folder = findings.folder();
    for (AssemblyKmers result : findings.evaluation().rows()) {
      Path table = folder.file("spectra/" + result.name() + ".spectra-cn.tsv");
      SpectrumTables.write(table, "copies", result.spectrum().named());
    }
    SpectrumTables.write(
        folder.file("spectra/spectra-asm.tsv"), "group", findings.evaluation().sharing());
    writeLandmarks(folder.file("spectra/landmarks.tsv"));
    ProfileTables.write(findings.profile(), folder);
  }

  private void writeLandmarks(Path file) {
    try (TsvWriter out = TsvWriter.create(file, "label", "multiplicity")) {
      if (findings.cutoff() > 0) {
        out.row("cutoff", findings.cutoff());
      }
      Landmarks.peaksOf(findings.profile())
          .forEach(peak -> out.row(peak.label(), peak.multiplicity()));
    }
  }
}
