package org.merq.output;

import org.merq.fault.Track;
import org.merq.track.BedWriter;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;

/** Writes phase blocks and switches as BED9, coloured by parent. */
final class PhaseBeds implements PhaseListener {
  private static final int MAX_SCORE = 1000;

  private final BedWriter blocks;
  private final BedWriter switches;
  private String sequence = "";

  PhaseBeds(BedWriter blocks, BedWriter switches) {
    this.blocks = blocks;
    this.switches = switches;
  }

  @Override
  public void begin(String sequence) {
    this.sequence = sequence;
  }

  @Override
  public void shortSwitch(long start, long end, Parent parent, long markers) {
    write(switches, start, end, "short-to-" + parent.label(), Math.min(MAX_SCORE, markers), parent);
  }

  @Override
  public void longSwitch(long start, long end, Parent to) {
    write(switches, start, end, "long-to-" + to.label(), MAX_SCORE, to);
  }

  @Override
  public void block(PhaseBlock block) {
    long purity = MAX_SCORE * block.markersOf(block.parent()) / block.markers();
    write(blocks, block.start(), block.end(), block.parent().label(), purity, block.parent());
  }

  private void write(BedWriter out, long start, long end, String name, long score, Parent parent) {
    String colour = (parent == Parent.MATERNAL ? Track.MATERNAL : Track.PATERNAL).colour();
    out.line(sequence, start, end, name, score, ".", start, end, colour);
  }
}
