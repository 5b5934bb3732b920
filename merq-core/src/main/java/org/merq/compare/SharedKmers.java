package org.merq.compare;

/**
 * The distinct k-mers of two sets. A measure whose denominator is zero is NaN.
 *
 * @param shared those in both
 */
public record SharedKmers(long first, long second, long shared) {
  public double jaccard() {
    return (double) shared / (double) (first + second - shared);
  }

  /** The share of the first set that is in the second. */
  public double firstInSecond() {
    return (double) shared / (double) first;
  }

  public double secondInFirst() {
    return (double) shared / (double) second;
  }

  /** Differences per base, by the formula of Mash (Ondov et al. 2016); at most 1. */
  public double mashDistance(int k) {
    return Math.min(1, Math.log((1 + jaccard()) / (2 * jaccard())) / k);
  }
}
