package org.merq.plot;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.HashSet;
import java.util.Set;

/** The only fonts that can be drawn: Java's own, such as SansSerif, may not exist. */
public enum TextSize {
  TINY(6),
  SMALL(8),
  NORMAL(9),
  AXIS_LABEL(10),
  TITLE(11);

  /** Held so that Java's cache of soft references keeps them. */
  private static final Set<FontMetrics> MEASURED = new HashSet<>();

  final float points;

  TextSize(float points) {
    this.points = points;
  }

  public Font font() {
    return Fonts.sans().deriveFont(points);
  }

  /**
   * Measures every size at a canvas's scale, one thread at a time. Java shares a font's first
   * metrics before it converts them from pixels, so a second thread could get a wrong line height.
   */
  static synchronized void measureAll(Graphics2D g) {
    for (TextSize size : values()) {
      MEASURED.add(g.getFontMetrics(size.font()));
    }
  }
}
