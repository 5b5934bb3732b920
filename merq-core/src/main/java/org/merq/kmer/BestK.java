package org.merq.kmer;

/** How long k-mers must be for chance matches in a genome to be rare. */
public final class BestK {
  private BestK() {}

  /**
   * The k, not rounded, at which a random k-mer is in a random genome with this probability:
   * log4(G(1-p)/p).
   */
  public static double of(long genomeSize, double collisionRate) {
    return Math.log((double) genomeSize * (1 - collisionRate) / collisionRate) / Math.log(4);
  }
}
