package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.summary.Fact;
import org.merq.summary.HapmerFigures;
import org.merq.summary.Summary;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.Inheritance;
import org.merq.trio.MarkerOrigin;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;

/** The tracks of trio mode, the table of phase blocks, and the tables behind the trio's plots. */
final class TrioFiles {
  private final List<SequenceSet> sets;
  private final ResultFolder folder;
  private final Tracks tracks;
  private final TsvWriter blocks;

  TrioFiles(List<SequenceSet> sets, ResultFolder folder, Tracks tracks) {
    this.sets = sets;
    this.folder = folder;
    this.tracks = tracks;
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

  List<PhaseListener> listeners(int assembly, Scan scan, boolean withWig) {
    Function<Track, DepthWig> wig =
        track -> scan.closing(new DepthWig(tracks.text(track, assembly), false));
    Function<Track, BedWriter> bed =
        track -> scan.closing(BedWriter.unmerged(tracks.text(track, assembly)));
    return List.of(
        new PhaseBeds(bed.apply(Track.PHASE_BLOCKS), bed.apply(Track.PARENTAL_SWITCHES)),
        withWig
            ? new MarkerDepth(wig.apply(Track.MATERNAL), wig.apply(Track.PATERNAL))
            : new PhaseListener() {},
        blockRows(sets.get(assembly).label()));
  }

  void write(EvalResult result, Summary summary) {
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
    writeContinuity(result, summary.has(Fact.GENOME_SIZE));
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

  private void writeContinuity(EvalResult result, boolean sized) {
    Path file = folder.file("spectra/continuity.tsv");
    try (TsvWriter out = TsvWriter.create(file, "assembly", "kind", "length", "count")) {
      if (sized) {
        out.row(null, "genome", result.genomeSize().orElseThrow(), 1);
      }
      for (AssemblyResult assembly : result.assemblies()) {
        assembly
            .phaseTally()
            .forEachLength((kind, length, count) -> out.row(assembly.name(), kind, length, count));
      }
    }
  }
}
