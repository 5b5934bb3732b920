package org.merq.output;

import java.io.Closeable;
import java.nio.file.Path;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;

/** Writes phase blocks and switches as BED9, coloured by parent. */
public final class PhaseBeds implements PhaseListener, Closeable {
  private static final int MAX_SCORE = 1000;

  private final TextOutput blocks;
  private final TextOutput switches;
  private String sequence = "";

  public PhaseBeds(Path blocksFile, Path switchesFile) {
    blocks = TextOutput.create(blocksFile);
    switches = TextOutput.create(switchesFile);
  }

  /** Red or blue, as {@code red,green,blue}. */
  public static String colour(Parent parent) {
    return parent == Parent.MATERNAL ? "215,48,31" : "0,114,178";
  }

  @Override
  public void begin(String sequence) {
    this.sequence = TrackName.escape(sequence);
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

  @Override
  public void close() {
    try (blocks) {
      switches.close();
    }
  }

  private void write(TextOutput out, long start, long end, String name, long score, Parent parent) {
    out.text(sequence).tab().number(start).tab().number(end).tab().text(name).tab().number(score);
    out.text("\t.\t").number(start).tab().number(end).tab().text(colour(parent)).newline();
  }
}
