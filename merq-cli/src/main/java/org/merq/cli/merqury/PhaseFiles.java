package org.merq.cli.merqury;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.merq.cli.MerquryText;
import org.merq.cli.Scan;
import org.merq.contiguity.Lengths;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.plot.Figure;
import org.merq.plot.trio.BlobPlot;
import org.merq.plot.trio.ContinuityPlot;
import org.merq.position.SequenceSet;
import org.merq.track.DepthWig;
import org.merq.track.MarkerDepth;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseScan;
import org.merq.trio.PhaseTally;
import org.merq.trio.Phasing;
import org.merq.trio.Tolerance;

/** Merqury's files on the phase blocks of one assembly. */
final class PhaseFiles {
  private final Layout layout;
  private final String assembly;
  private final String stem;
  private final MarkerBeds beds;
  private final PhaseTally tally;

  /** Joins the assembly's scan. */
  PhaseFiles(Layout layout, SequenceSet sequences, Scan scan) {
    this.layout = layout;
    Tolerance tolerance = Tolerance.DEFAULT;
    assembly = sequences.label();
    stem = assembly + "." + tolerance.maxSwitches() + "_" + tolerance.switchRange();
    beds = scan.closing(new MarkerBeds(layout, assembly, stem));
    List<DepthWig> depths =
        layout.parents().stream()
            .map(
                parent ->
                    scan.closing(new DepthWig(layout.text(sequences.label(), parent, "wig"), true)))
            .toList();
    List<PhaseListener> listeners = List.of(beds, new MarkerDepth(depths.get(0), depths.get(1)));
    tally = scan.add(new PhaseScan(sequences, tolerance, listeners)).tally();
  }

  PhaseTally tally() {
    return tally;
  }

  /** Writes the tables once the scan is over, and returns their figures. */
  List<Figure> finish() {
    writeBlocks();
    writeStatistics();
    writeSizes("contig", "contig", tally.contigLengths());
    if (tally.hasGaps()) {
      writeSizes("scaff", "scaffold", tally.scaffoldLengths());
    }
    ContinuityPlot continuity = new ContinuityPlot(assembly);
    tally.forEachLength(continuity::add);
    return List.of(
        writeCounts().figure(layout.name(stem, "phased_block.blob")),
        continuity.blocks(layout.name(assembly, "block.N"), OptionalLong.empty()),
        continuity.continuity(layout.name(assembly, "continuity.N"), OptionalLong.empty()));
  }

  private void writeBlocks() {
    try (TextOutput bed = layout.text(stem, "phased_block.bed");
        TextOutput sizes = layout.text(stem, "phased_block.sizes")) {
      for (MarkerBeds.Placed placed : beds.blocks()) {
        PhaseBlock block = placed.block();
        // Merqury divides in single precision, which decides some roundings.
        String rate =
            String.format(Locale.ROOT, "%.3f", (float) block.switches() / (float) block.markers());
        MerquryText.row(
            bed,
            placed.sequence(),
            block.start(),
            block.end(),
            nameOf(block),
            rate,
            block.switches(),
            block.markers());
      }
      beds.blocks().stream()
          .map(MarkerBeds.Placed::block)
          .sorted(
              Comparator.comparingLong(PhaseBlock::length).thenComparing(this::nameOf).reversed())
          .forEach(block -> MerquryText.row(sizes, "block", nameOf(block), block.length()));
    }
  }

  private void writeStatistics() {
    Phasing phasing = tally.totals();
    Lengths blocks = phasing.blocks();
    String rate = MerquryText.awk(100 * phasing.switchErrorRate()) + "%";
    long mean = (long) Math.rint((float) blocks.sum() / (float) blocks.count());
    String figures =
        LongStream.of(
                blocks.count(),
                blocks.sum(),
                blocks.shortest(),
                mean,
                blocks.n50().orElse(0),
                blocks.longest())
            .mapToObj(number -> String.format(Locale.ROOT, "%,d", number))
            .collect(Collectors.joining("\t"));
    try (TextOutput switches = layout.text(stem, "switches.txt");
        TextOutput stats = layout.text(stem, "phased_block.stats")) {
      switches.text(
          layout.name(stem) + " switch error rate (%) (Num. switches / Total markers found): ");
      MerquryText.row(switches, phasing.switches(), phasing.blockMarkers(), rate);
      MerquryText.row(
          stats, layout.name(stem), figures, phasing.switches(), phasing.blockMarkers(), rate);
    }
  }

  /** The columns are the haplotypes that have a block, in alphabetical order. */
  private BlobPlot writeCounts() {
    BlobPlot plot =
        BlobPlot.ofBlocks(assembly, layout.parent(Parent.MATERNAL), layout.parent(Parent.PATERNAL));
    List<Parent> present =
        Stream.of(Parent.values())
            .filter(parent -> tally.blockLengths(parent).count() > 0)
            .sorted(Comparator.comparing(layout::parent))
            .toList();
    try (TextOutput out = layout.text(stem, "phased_block.counts")) {
      IntFunction<String> heading = i -> i < present.size() ? layout.parent(present.get(i)) : "";
      MerquryText.row(out, "Block", "Range", heading.apply(0), heading.apply(1), "Size");
      for (MarkerBeds.Placed placed : beds.blocks()) {
        PhaseBlock block = placed.block();
        String range = placed.sequence() + "_" + block.start() + "_" + block.end();
        Parent first = present.get(0);
        MerquryText.row(
            out,
            nameOf(block),
            range,
            block.markersOf(first),
            block.markersOf(first.other()),
            block.length());
        plot.add(
            nameOf(block),
            block.markersOf(Parent.MATERNAL),
            block.markersOf(Parent.PATERNAL),
            block.length());
      }
    }
    return plot;
  }

  private void writeSizes(String ending, String kind, Lengths lengths) {
    Histogram histogram = lengths.histogram();
    try (TextOutput out = layout.text(assembly, ending, "sizes")) {
      for (int row = histogram.rows() - 1; row >= 0; row--) {
        for (long piece = 0; piece < histogram.kmers(row); piece++) {
          MerquryText.row(out, kind, assembly, histogram.multiplicity(row));
        }
      }
    }
  }

  private String nameOf(PhaseBlock block) {
    return layout.parent(block.parent());
  }
}
