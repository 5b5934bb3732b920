package org.merq.output.merqury;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.Lengths;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;

/**
 * One assembly's phase blocks as MerquryFK lists them: a contig's first and last block reach its
 * ends. The blocks must have been broken at gaps.
 */
final class ContigBlocks implements PhaseListener, Closeable {
  private final MerquryNames names;
  private final SequenceSet assembly;
  private final TextOutput bed;
  private final @Nullable TextOutput plotData;
  private final Histogram.Builder lengths = new Histogram.Builder();
  private int sequence;
  private long contigStart;
  private long written;
  private long switches;
  private long markers;

  /** Waits until it is known whether it is its contig's last. */
  private @Nullable PhaseBlock pending;

  ContigBlocks(MerquryNames names, SequenceSet assembly, boolean keepPlotData) {
    this.names = names;
    this.assembly = assembly;
    bed = names.text(assembly.label(), "phased_block.bed");
    MerquryText.row(bed, "Scaffold", "Start", "End", "Phase", "Purity", "Switches", "Markers");
    plotData = keepPlotData ? names.text(assembly.label(), "phased_block.blob.hpi") : null;
    if (plotData != null) {
      MerquryText.row(plotData, "Block", "Range", String.join("\t", names.parents()), "Size");
    }
  }

  @Override
  public void block(PhaseBlock block) {
    long start = pending == null ? contigStart : block.start();
    if (pending != null) {
      write(pending, pending.end());
    }
    pending = new PhaseBlock(start, block.end(), block.parent(), block.markers(), block.switches());
  }

  @Override
  public void gap(long start, long end) {
    endContig(start);
    contigStart = end;
  }

  @Override
  public void end() {
    endContig(assembly.length(sequence));
    contigStart = 0;
    sequence++;
  }

  /** MerquryFK's last line is a column short. */
  @Override
  public void close() {
    try (bed;
        plotData) {
      MerquryText.row(bed, "total", "-t-", "-", percent(switches, markers), switches, markers);
    }
  }

  void writeStatistics() {
    Lengths all = new Lengths(lengths.build());
    try (TextOutput out = names.text(assembly.label(), "phased_block.stats")) {
      MerquryText.row(out, "# Blocks", "Sum", "Min.", "Avg.", "N50", "Max.");
      MerquryText.row(
          out,
          all.count(),
          all.sum(),
          all.shortest(),
          all.sum() / Math.max(1, all.count()),
          all.n50().orElse(0),
          all.longest());
    }
  }

  private void endContig(long end) {
    if (pending != null) {
      write(pending, end);
    }
    pending = null;
  }

  private void write(PhaseBlock block, long end) {
    String parent = names.parent(block.parent());
    long length = end - block.start();
    MerquryText.row(
        bed,
        TrackName.escape(assembly.name(sequence)),
        block.start(),
        end,
        parent,
        percent(block.switches(), block.markers()),
        block.switches(),
        block.markers());
    if (plotData != null) {
      MerquryText.row(
          plotData,
          parent,
          written,
          block.markersOf(Parent.MATERNAL),
          block.markersOf(Parent.PATERNAL),
          length);
    }
    lengths.add(length);
    written++;
    switches += block.switches();
    markers += block.markers();
  }

  private static String percent(long part, long whole) {
    return MerquryFkLayout.fixed(100.0 * (double) part / (double) whole, 3);
  }
}
