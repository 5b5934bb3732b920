package org.merq.plot;

import java.util.Locale;

/** A kind of image file. */
public enum Format {
  PNG,
  SVG,
  PDF;

  /** The file ending, without its dot. */
  public String ending() {
    return name().toLowerCase(Locale.ROOT);
  }
}
