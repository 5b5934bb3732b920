package org.merq.fault;

/** How the map of faults draws a kind, a gap or an unspanned stretch. Later ones lie on top. */
public enum FaultMark {
  /** For what is too common to draw. */
  NONE("", 0, Lane.ABOVE),
  BASE_ERROR("base errors", 0x5E3C99, Lane.BELOW),
  UNSPANNED("cannot tell", 0x8C8C8C, Lane.BAR),
  FALSE_DUPLICATION("false duplication", 0xCC79A7, Lane.BAR),
  COLLAPSE("collapse", 0xE69F00, Lane.BAR),
  GAP("gap", 0, Lane.BAR),
  JUNCTION("candidate junction", 0x56B4E9, Lane.ABOVE),
  PARENTAL_SWITCH("switch, by parents", 0x009E73, Lane.ABOVE),
  READ_SWITCH("switch, by reads", 0x0072B2, Lane.ABOVE),
  MISASSEMBLY("local misassembly", 0xE31A1C, Lane.ABOVE),
  MISJOIN("misjoin", 0x67000D, Lane.ACROSS);

  /** Where a mark stands: as shading under the bar, in it, as a pointer, or as a cut through it. */
  public enum Lane {
    BELOW,
    BAR,
    ABOVE,
    ACROSS
  }

  public final String label;
  public final int rgb;
  public final Lane lane;

  FaultMark(String label, int rgb, Lane lane) {
    this.label = label;
    this.rgb = rgb;
    this.lane = lane;
  }
}
