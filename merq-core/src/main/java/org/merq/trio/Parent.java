package org.merq.trio;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.run.Labelled;
import org.merq.run.UsageException;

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

  /** Those that {@code --stand-in} names, in order. */
  public static Set<Parent> standIns(@Nullable String name) {
    Set<Parent> named = EnumSet.allOf(Parent.class);
    named.removeIf(parent -> !parent.noun().equals(name) && !"both".equals(name));
    if (name != null && named.isEmpty()) {
      throw new UsageException("--stand-in is '" + name + "', but must be mother, father or both");
    }
    return named;
  }
}
