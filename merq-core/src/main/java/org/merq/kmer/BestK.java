package org.merq.kmer;

import java.util.Optional;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** How long k-mers must be for chance matches in a genome to be rare. */
public final class BestK {
  /** With more chance matches than this, a wrong k-mer is too often found in the reads. */
  public static final double MAX_COLLISIONS = 0.01;

  private static final double ADVISED_COLLISIONS = 0.001;

  private BestK() {}

  /** The warning, if k-mers match at more than this rate by chance. */
  public static Optional<Warning> warning(int k, long genomeSize, double maxCollisions) {
    return k >= of(genomeSize, maxCollisions)
        ? Optional.empty()
        : Optional.of(
            WarningCode.K_TOO_SMALL.saying(
                "k = %d is too small for a genome of %,d bases: wrong k-mers match the reads by chance, and unique ones pass for repeats. Count the reads again with -k %d or more.",
                k, genomeSize, (int) Math.ceil(of(genomeSize, ADVISED_COLLISIONS))));
  }

  /**
   * The k, not rounded, at which a random k-mer is in a random genome with this probability:
   * log4(G(1-p)/p).
   */
  public static double of(long genomeSize, double collisionRate) {
    return Math.log((double) genomeSize * (1 - collisionRate) / collisionRate) / Math.log(4);
  }
}
