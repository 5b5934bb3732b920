package org.merq.plot.structure;

import java.awt.Color;
import org.merq.plot.Theme;

/**
 * A kind of fault on the map: the track that holds it, and how it is drawn. Later ones lie on top.
 */
enum FaultMark {
  BASE_ERROR("errors.bed", "", "base errors", new Color(0x5E3C99), Lane.BELOW),
  UNSPANNED("unspanned.bed", "", "cannot tell", Theme.GREY, Lane.BAR),
  FALSE_DUPLICATION("false-dup.bed", "", "false duplication", Theme.PINK, Lane.BAR),
  COLLAPSE("collapse.bed", "", "collapse", Theme.ORANGE, Lane.BAR),
  GAP("gaps.bed", "", "gap", Color.BLACK, Lane.BAR),
  JUNCTION("junctions.bed", "", "candidate junction", Theme.SKY, Lane.ABOVE),
  PARENTAL_SWITCH("switches.bed", "long-", "switch, by parents", Theme.GREEN, Lane.ABOVE),
  READ_SWITCH("read-switches.bed", "", "switch, by reads", Theme.BLUE, Lane.ABOVE),
  MISASSEMBLY(
      "misassemblies.bed", "(?!misjoin)", "local misassembly", new Color(0xE31A1C), Lane.ABOVE),
  MISJOIN("misassemblies.bed", "misjoin", "misjoin", new Color(0x67000D), Lane.ACROSS);

  /** Where a mark stands: as shading under the bar, in it, as a pointer, or as a cut through it. */
  enum Lane {
    BELOW,
    BAR,
    ABOVE,
    ACROSS
  }

  final String track;

  /** What the name of an interval must start with, as a regular expression. */
  final String name;

  final String label;
  final Lane lane;
  private final int rgb;

  FaultMark(String track, String name, String label, Color colour, Lane lane) {
    this.track = track;
    this.name = name;
    this.label = label;
    this.rgb = colour.getRGB();
    this.lane = lane;
  }

  Color colour() {
    return new Color(rgb);
  }
}
