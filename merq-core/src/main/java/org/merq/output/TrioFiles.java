package org.merq.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.Findings;
import org.merq.evidence.Scan;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.summary.HapmerFigures;
import org.merq.track.DepthWig;
import org.merq.track.Track;
import org.merq.trio.Inheritance;
import org.merq.trio.MarkerOrigin;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseSinks;

/** The tracks of trio mode, the table of phase blocks, and the tables behind the trio's plots. */
final class TrioFiles implements PhaseSinks, FamilyFiles {
  private final Findings findings;
  private final ResultFolder folder;
  private final IntFunction<Path> blockBeds;
  private final IntFunction<Path> switchBeds;
  private final List<IntFunction<Path>> wigs = new ArrayList<>();
  private final TsvWriter blocks;

  TrioFiles(Findings findings, ResultFolder folder, Tracks tracks, boolean withWig) {
    this.findings = findings;
    this.folder = folder;
    blockBeds = tracks.add("phase-blocks.bed", "Phase blocks", Track.OWN_COLOURS);
    switchBeds = tracks.add("switches.bed", "Switches", Track.OWN_COLOURS);
    for (Parent parent : withWig ? Parent.values() : new Parent[0]) {
      wigs.add(
          tracks.add(
              parent.label() + ".wig", "Hap-mers, " + parent.label(), PhaseBeds.colour(parent)));
    }
    blocks =
        TsvWriter.create(
            folder.file("phase-blocks.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "parent",
            "markers",
            "switches",
            "switch_error_rate");
  }

  @Override
  public List<PhaseListener> listeners(int assembly, Scan scan) {
    List<DepthWig> depths =
        wigs.stream()
            .map(
                files ->
                    scan.closing(new DepthWig(TextOutput.create(files.apply(assembly)), false)))
            .toList();
    return List.of(
        scan.closing(new PhaseBeds(blockBeds.apply(assembly), switchBeds.apply(assembly))),
        depths.isEmpty() ? new PhaseListener() {} : new MarkerDepth(depths.get(0), depths.get(1)),
        blockRows(findings.sets().get(assembly).label()));
  }

  @Override
  public void write(EvalResult result) {
    blocks.close();
    for (AssemblyResult assembly : result.assemblies()) {
      for (Parent parent : Parent.values()) {
        SpectrumTables.write(
            folder.file("spectra/" + assembly.name() + "." + parent.label() + ".hapmer-cn.tsv"),
            "copies",
            assembly.phasing().orElseThrow().spectrum(parent).named());
      }
    }
    MarkerOrigin origin = result.markers().orElseThrow();
    HapmerFigures.write(origin, folder.file("hapmers.tsv"));
    origin.inheritance().ifPresent(this::writeInheritance);
    writeContinuity(result);
  }

  private PhaseListener blockRows(String assembly) {
    return new PhaseListener() {
      private String sequence = "";

      @Override
      public void begin(String name) {
        sequence = name;
      }

      @Override
      public void block(PhaseBlock block) {
        blocks.row(
            assembly,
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

  private void writeInheritance(Inheritance inheritance) {
    List<String> parents = Stream.of(Parent.values()).map(Parent::label).toList();
    SpectrumTables.write(
        folder.file("spectra/inheritance.tsv"), "origin", inheritance.spectrum(parents));
  }

  private void writeContinuity(EvalResult result) {
    Path file = folder.file("spectra/continuity.tsv");
    try (TsvWriter out = TsvWriter.create(file, "assembly", "kind", "length", "count")) {
      result.genomeSize().ifPresent(size -> out.row(null, "genome", size, 1));
      for (AssemblyResult assembly : result.assemblies()) {
        assembly
            .phaseTally()
            .forEachLength((kind, length, count) -> out.row(assembly.name(), kind, length, count));
      }
    }
  }
}
