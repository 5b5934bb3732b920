package org.merq.trio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.merq.contiguity.Lengths;
import org.merq.kmer.Histogram;
import org.merq.position.SequenceSet;

/**
 * The marker counts of each sequence of one assembly, and the lengths of its blocks and contigs.
 */
public final class PhaseTally implements PhaseListener {
  private final SequenceSet assembly;
  private final long[][] markers;
  private final long[] switches;
  private final int[] blocks;
  private final Histogram.Builder[] blockLengths = {
    new Histogram.Builder(), new Histogram.Builder()
  };
  private final Histogram.Builder contigLengths = new Histogram.Builder();
  private final Histogram.Builder scaffoldLengths = new Histogram.Builder();
  private long blockMarkers;
  private long longSwitches;
  private long gaps;
  private int sequence;
  private long contigStart;

  PhaseTally(SequenceSet assembly) {
    this.assembly = assembly;
    markers = new long[2][assembly.size()];
    switches = new long[assembly.size()];
    blocks = new int[assembly.size()];
  }

  public long markers(int sequence, Parent parent) {
    return markers[parent.index()][sequence];
  }

  /** The markers of a sequence's rarer parent. */
  public long hammingErrors(int sequence) {
    return Math.min(markers[0][sequence], markers[1][sequence]);
  }

  /** NaN for a sequence without markers. */
  public double hammingErrorRate(int sequence) {
    return (double) hammingErrors(sequence)
        / (double) (markers[0][sequence] + markers[1][sequence]);
  }

  public long switches(int sequence) {
    return switches[sequence];
  }

  public int blocks(int sequence) {
    return blocks[sequence];
  }

  public Lengths blockLengths(Parent parent) {
    return new Lengths(blockLengths[parent.index()].build());
  }

  /** The pieces between gaps. */
  public Lengths contigLengths() {
    return new Lengths(contigLengths.build());
  }

  /** The whole sequences. */
  public Lengths scaffoldLengths() {
    return new Lengths(scaffoldLengths.build());
  }

  public boolean hasGaps() {
    return gaps > 0;
  }

  /** Receives {@code count} pieces of one length. */
  public interface Pieces {
    void accept(String kind, long length, long count);
  }

  /**
   * Lists the lengths of each kind: maternal-block, paternal-block, contig, and with gaps scaffold.
   */
  public void forEachLength(Pieces pieces) {
    list("maternal-block", blockLengths(Parent.MATERNAL), pieces);
    list("paternal-block", blockLengths(Parent.PATERNAL), pieces);
    list("contig", contigLengths(), pieces);
    if (hasGaps()) {
      list("scaffold", scaffoldLengths(), pieces);
    }
  }

  private static void list(String kind, Lengths lengths, Pieces pieces) {
    for (int row = lengths.histogram().rows() - 1; row >= 0; row--) {
      pieces.accept(kind, lengths.histogram().multiplicity(row), lengths.histogram().kmers(row));
    }
  }

  public Phasing totals() {
    return new Phasing(
        blockLengths(Parent.MATERNAL).plus(blockLengths(Parent.PATERNAL)),
        Arrays.stream(switches).sum(),
        blockMarkers,
        longSwitches,
        IntStream.range(0, assembly.size()).mapToLong(this::hammingErrors).sum(),
        Arrays.stream(markers[0]).sum(),
        Arrays.stream(markers[1]).sum());
  }

  @Override
  public void marker(long start, long end, Parent parent, Step step) {
    markers[parent.index()][sequence]++;
  }

  @Override
  public void longSwitch(long start, long end, Parent to) {
    longSwitches++;
  }

  @Override
  public void block(PhaseBlock block) {
    blocks[sequence]++;
    switches[sequence] += block.switches();
    blockMarkers += block.markers();
    blockLengths[block.parent().index()].add(block.length());
  }

  @Override
  public void gap(long start, long end) {
    gaps++;
    endContig(start);
    contigStart = end;
  }

  @Override
  public void end() {
    endContig(assembly.length(sequence));
    scaffoldLengths.add(assembly.length(sequence++));
    contigStart = 0;
  }

  private void endContig(long end) {
    if (end > contigStart) {
      contigLengths.add(end - contigStart);
    }
  }
}
