package org.merq.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.util.List;

/** Colours and strokes. Sizes are in points. */
public final class Theme {
  // Okabe and Ito's palette, which colour-blind readers can tell apart.
  public static final Color RED = new Color(0xD55E00);
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color PINK = new Color(0xCC79A7);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color SKY = new Color(0x56B4E9);
  private static final Color YELLOW = new Color(0xF0E442);

  public static final Color MATERNAL = new Color(0xD7301F);
  public static final Color PATERNAL = BLUE;

  /** For what is not the subject, such as k-mers found only in the reads. */
  public static final Color GREY = new Color(0x8C8C8C);

  /** For text and axes. */
  public static final Color INK = new Color(0x222222);

  static final Color MUTED = new Color(0x555555);
  static final Color GRID = new Color(0xEAEAEA);
  static final Stroke HAIRLINE = new BasicStroke(0.6f);

  private static final List<Color> SERIES = List.of(RED, BLUE, GREEN, PINK, ORANGE, SKY, YELLOW);

  /** Nine even steps of viridis (van der Walt and Smith, CC0). */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Theme() {}

  /** The colour of series 0, 1, 2 and so on. Past seven, the colours return darker. */
  public static Color series(int index) {
    double darkening = 1 - Math.pow(0.6, Math.floorDiv(index, SERIES.size()));
    return blend(SERIES.get(index % SERIES.size()), Color.BLACK, darkening);
  }

  /** A perceptually even scale, from dark purple at 0 to yellow at 1. */
  static Color heat(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (VIRIDIS.length - 1);
    int step = Math.min((int) position, VIRIDIS.length - 2);
    return blend(new Color(VIRIDIS[step]), new Color(VIRIDIS[step + 1]), position - step);
  }

  /** A colour with an opacity from 0 to 1. */
  public static Color translucent(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }

  /** Sets a canvas up so that text has the same widths in every format and at every resolution. */
  static void prepare(Graphics2D g) {
    g.setFont(TextSize.NORMAL.font());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    TextSize.measureAll(g);
  }

  static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Stroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }

  static Stroke dashed(float width) {
    float[] dashes = {4, 2.5f};
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
  }
}
