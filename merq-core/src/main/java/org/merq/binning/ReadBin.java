package org.merq.binning;

import org.merq.run.Labelled;

/** Where a read goes. */
public enum ReadBin implements Labelled {
  MATERNAL,
  PATERNAL,
  UNASSIGNED;
}
