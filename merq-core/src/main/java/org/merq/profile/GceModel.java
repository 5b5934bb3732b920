package org.merq.profile;

import org.merq.run.Labelled;

/** The models of Liu and others' GCE, all mixtures of Poisson peaks. */
public enum GceModel implements Labelled {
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
}
