package org.merq.output.merqury;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.merq.contiguity.Lengths;
import org.merq.eval.Step;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.kmer.Histogram;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseTally;
import org.merq.trio.Phasing;

/** Merqury's files on the phase blocks of one assembly. */
final class PhaseFiles implements PhaseListener, Closeable {
  /** A block, with the name of its sequence. */
  private record Placed(String sequence, PhaseBlock block) {}

  private final MerquryNames names;
  private final String assembly;
  private final String stem;
  private final TextOutput markers;
  private final TextOutput steps;
  private final TextOutput gaps;
  private final List<Placed> blocks = new ArrayList<>();
  private String sequence = "";

  /** Opens the files that the assembly's scan fills. */
  PhaseFiles(MerquryNames names, String assembly) {
    this.names = names;
    this.assembly = assembly;
    stem = assembly + names.blockSuffix();
    markers = names.text(assembly, "sort.bed");
    steps = names.text(stem, "switch.bed");
    gaps = names.bareText(assembly + ".gaps.bed");
  }

  @Override
  public void begin(String sequence) {
    this.sequence = TrackName.escape(sequence);
  }

  @Override
  public void marker(long start, long end, Parent parent, Step step) {
    interval(markers, start, end).text(names.parent(parent)).newline();
    String effect =
        switch (step) {
          case SAME -> "\tSame\t";
          case SHORT -> "\tShort\t";
          case SWITCH_BACK -> "\tSwitchBack\t";
          case LONG -> "\tLong\t";
        };
    Parent block = step == Step.SHORT ? parent.other() : parent;
    interval(steps, start, end)
        .text(names.parent(parent))
        .text(effect)
        .text(names.parent(block))
        .newline();
  }

  @Override
  public void block(PhaseBlock block) {
    blocks.add(new Placed(sequence, block));
  }

  @Override
  public void gap(long start, long end) {
    interval(gaps, start, end).text("gap").newline();
  }

  @Override
  public void close() {
    try (markers;
        steps) {
      gaps.close();
    }
  }

  private TextOutput interval(TextOutput out, long start, long end) {
    return out.text(sequence).tab().number(start).tab().number(end).tab();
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
      for (Placed placed : blocks) {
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
      blocks.stream()
          .map(Placed::block)
          .sorted(
              Comparator.comparingLong(PhaseBlock::length).thenComparing(this::nameOf).reversed())
          .forEach(block -> MerquryText.row(sizes, "block", nameOf(block), block.length()));
    }
  }

  private void writeStatistics(Phasing phasing) {
    Lengths lengths = phasing.blocks();
    String rate = MerquryText.awk(100 * phasing.switchErrorRate()) + "%";
    String figures =
        LongStream.of(
                lengths.count(),
                lengths.sum(),
                lengths.shortest(),
                meanLength(lengths),
                lengths.n50().orElse(0),
                lengths.longest())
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
      for (Placed placed : blocks) {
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
