package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merq.io.TsvWriter;
import org.merq.output.SpectrumTables;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.Inheritance;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseTally;

/** The table of phase blocks, and the tables behind the trio's plots. */
final class TrioTables {
  private final Findings findings;
  private final TsvWriter blocks;

  TrioTables(Findings findings) {
    this.findings = findings;
    blocks =
        TsvWriter.create(
            findings.folder().file("phase-blocks.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "parent",
            "markers",
            "switches",
            "switch_error_rate");
  }

  PhaseListener blocksOf(int assembly) {
    String label = findings.assemblies().get(assembly).label();
    return new PhaseListener() {
      private String sequence = "";

      @Override
      public void begin(String name) {
        sequence = name;
      }

      @Override
      public void block(PhaseBlock block) {
        blocks.row(
            label,
            sequence,
            block.start(),
            block.end(),
            block.parent().label(),
            block.markers(),
            block.switches(),
            block.switchErrorRate());
      }
    };
  }

  void finish(Trio trio, HapmerSpectra spectra, List<PhaseTally> tallies) {
    blocks.close();
    for (int assembly = 0; assembly < tallies.size(); assembly++) {
      for (Parent parent : Parent.values()) {
        String name = findings.assemblies().get(assembly).label() + "." + parent.label();
        SpectrumTables.write(
            findings.folder().file("spectra/" + name + ".hapmer-cn.tsv"),
            "copies",
            spectra.of(assembly, parent).named());
      }
    }
    trio.origin().ifPresent(this::writeInheritance);
    writeContinuity(tallies);
  }

  private void writeInheritance(Inheritance inheritance) {
    List<String> parents = Stream.of(Parent.values()).map(Parent::label).toList();
    SpectrumTables.write(
        findings.folder().file("spectra/inheritance.tsv"), "origin", inheritance.spectrum(parents));
  }

  private void writeContinuity(List<PhaseTally> tallies) {
    Path file = findings.folder().file("spectra/continuity.tsv");
    try (TsvWriter out = TsvWriter.create(file, "assembly", "kind", "length", "count")) {
      findings.genomeSize().ifPresent(size -> out.row(null, "genome", size, 1));
      for (int assembly = 0; assembly < tallies.size(); assembly++) {
        String label = findings.assemblies().get(assembly).label();
        tallies
            .get(assembly)
            .forEachLength((kind, length, count) -> out.row(label, kind, length, count));
      }
    }
  }
}
