package org.merq.trio;

/**
 * Which k-mers mark one parent, by the two parents' counts.
 *
 * @param cutoff counts up to this in the parent are read errors
 * @param ceiling above this, the other's database may lack a k-mer for being too frequent
 * @param strayCutoff counts up to this in the other are from stray reads
 */
public record MarkerRule(long cutoff, long ceiling, long strayCutoff) {

  /** Negative for a marker, and found without a branch. */
  long test(long own, long other) {
    return (cutoff - own) & (own - 1 - ceiling) & (other - 1 - strayCutoff);
  }
}
