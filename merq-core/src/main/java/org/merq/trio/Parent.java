package org.merq.trio;

import org.merq.evidence.Labelled;

/** The origin of a haplotype. */
public enum Parent implements Labelled {
  MATERNAL(0),
  PATERNAL(1);

  private final int index;

  Parent(int index) {
    this.index = index;
  }

  /** The parent's place in every list of two: the mother comes first. */
  public int index() {
    return index;
  }

  public Parent other() {
    return this == MATERNAL ? PATERNAL : MATERNAL;
  }

  /** {@code mother} or {@code father}. */
  public String noun() {
    return this == MATERNAL ? "mother" : "father";
  }
}
