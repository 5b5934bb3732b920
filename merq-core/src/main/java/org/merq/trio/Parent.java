package org.merq.trio;

import org.merq.run.Labelled;

/** The origin of a haplotype. */
public enum Parent implements Labelled {
  MATERNAL,
  PATERNAL;

  /** The parent's place in every list of two: the mother comes first. */
  public int index() {
    return this == MATERNAL ? 0 : 1;
  }

  public Parent other() {
    return this == MATERNAL ? PATERNAL : MATERNAL;
  }

  /** {@code mother} or {@code father}. */
  public String noun() {
    return this == MATERNAL ? "mother" : "father";
  }
}
