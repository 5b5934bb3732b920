package org.merq.trio;

import java.util.Locale;

/** The origin of a haplotype. */
public enum Parent {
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

  /** {@code maternal} or {@code paternal}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** {@code mother} or {@code father}. */
  public String noun() {
    return this == MATERNAL ? "mother" : "father";
  }
}
