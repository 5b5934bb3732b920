package org.merq.binning;

import java.util.Locale;

/** Where a read goes. */
public enum ReadBin {
  MATERNAL,
  PATERNAL,
  UNASSIGNED;

  /** The name in tables and file names. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
