package org.merq.profile;

import java.util.Locale;

/** The models of Liu and others' GCE, all mixtures of Poisson peaks. */
public enum GceModel {
  /** One peak: a genome without repeats or heterozygosity. */
  BASIC,
  /** A peak for each whole number of copies. */
  STANDARD,
  /**
   * A peak for each number of copies over all haplotypes: one half, one, and so on in a diploid.
   */
  HETEROZYGOUS,
  /** Dense peaks that move freely, for reads with coverage bias. */
  CONTINUOUS;

  /** The name in profile.json. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
