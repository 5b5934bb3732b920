package org.merq.output.merqury;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import org.merq.eval.Step;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.trio.Parent;
import org.merq.trio.PhaseBlock;
import org.merq.trio.PhaseListener;

/** Merqury's BED files of one assembly's markers, their effect on the blocks, blocks and gaps. */
final class MarkerBeds implements PhaseListener, Closeable {
  /** A block, with the name of its sequence. */
  record Placed(String sequence, PhaseBlock block) {}

  private final MerquryNames names;
  private final TextOutput markers;
  private final TextOutput steps;
  private final TextOutput gaps;
  private final List<Placed> blocks = new ArrayList<>();
  private String sequence = "";

  MarkerBeds(MerquryNames names, String assembly, String blockStem) {
    this.names = names;
    markers = names.text(assembly, "sort.bed");
    steps = names.text(blockStem, "switch.bed");
    gaps = names.bareText(assembly + ".gaps.bed");
  }

  List<Placed> blocks() {
    return blocks;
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
}
