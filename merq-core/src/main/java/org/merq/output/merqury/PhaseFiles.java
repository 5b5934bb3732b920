package org.merq.output.merqury;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.merq.contiguity.Lengths;
import org.merq.evidence.Scan;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.output.MarkerDepth;
import org.merq.track.DepthWig;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseTally;
import org.merq.trio.Phasing;

/** Merqury's files on the phase blocks of one assembly. */
final class PhaseFiles {
  private final MerquryNames names;
  private final String assembly;
  private final String stem;
  private final MarkerBeds beds;
  private final MarkerDepth depths;

  /** Opens the files that the assembly's scan fills. */
  PhaseFiles(MerquryNames names, String assembly, Scan scan) {
    this.names = names;
    this.assembly = assembly;
    stem = MerquryNames.blockStem(assembly);
    beds = scan.closing(new MarkerBeds(names, assembly, stem));
    List<DepthWig> wigs =
        names.parents().stream()
            .map(parent -> scan.closing(new DepthWig(names.text(assembly, parent, "wig"), true)))
            .toList();
    depths = new MarkerDepth(wigs.get(0), wigs.get(1));
  }

  List<PhaseListener> listeners() {
    return List.of(beds, depths);
  }

  /** Writes the tables once the scan is over. */
  void write(PhaseTally tally) {
    writeBlocks();
    writeStatistics(tally.totals());
    writeCounts(tally);
    writeSizes("contig", "contig", tally.contigLengths());
    if (tally.hasGaps()) {
      writeSizes("scaff", "scaffold", tally.scaffoldLengths());
    }
  }

  private void writeBlocks() {
    try (TextOutput bed = names.text(stem, "phased_block.bed");
        TextOutput sizes = names.text(stem, "phased_block.sizes")) {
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

  private void writeStatistics(Phasing phasing) {
    Lengths blocks = phasing.blocks();
    String rate = MerquryText.awk(100 * phasing.switchErrorRate()) + "%";
    String figures =
        LongStream.of(
                blocks.count(),
                blocks.sum(),
                blocks.shortest(),
                meanLength(blocks),
                blocks.n50().orElse(0),
                blocks.longest())
            .mapToObj(number -> String.format(Locale.ROOT, "%,d", number))
            .collect(Collectors.joining("\t"));
    try (TextOutput switches = names.text(stem, "switches.txt");
        TextOutput stats = names.text(stem, "phased_block.stats")) {
      switches.text(
          names.name(stem) + " switch error rate (%) (Num. switches / Total markers found): ");
      MerquryText.row(switches, phasing.switches(), phasing.blockMarkers(), rate);
      MerquryText.row(
          stats, names.name(stem), figures, phasing.switches(), phasing.blockMarkers(), rate);
    }
  }

  /** Merqury divides in single precision, and rounds a half up. */
  static long meanLength(Lengths blocks) {
    return Math.round((double) ((float) blocks.sum() / (float) blocks.count()));
  }

  /** The columns are the haplotypes that have a block, in alphabetical order. */
  private void writeCounts(PhaseTally tally) {
    List<Parent> present =
        Stream.of(Parent.values())
            .filter(parent -> tally.blockLengths(parent).count() > 0)
            .sorted(Comparator.comparing(names::parent))
            .toList();
    try (TextOutput out = names.text(stem, "phased_block.counts")) {
      IntFunction<String> heading = i -> i < present.size() ? names.parent(present.get(i)) : "";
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
      }
    }
  }

  private void writeSizes(String ending, String kind, Lengths lengths) {
    Histogram histogram = lengths.histogram();
    try (TextOutput out = names.text(assembly, ending, "sizes")) {
      for (int row = histogram.rows() - 1; row >= 0; row--) {
        for (long piece = 0; piece < histogram.kmers(row); piece++) {
          MerquryText.row(out, kind, assembly, histogram.multiplicity(row));
        }
      }
    }
  }

  private String nameOf(PhaseBlock block) {
    return names.parent(block.parent());
  }
}
