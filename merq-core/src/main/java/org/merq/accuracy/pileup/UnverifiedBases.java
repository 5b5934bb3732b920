package org.merq.accuracy.pileup;

import org.merq.position.Interval;

/**
 * The sum of an assembly's unverified stretches.
 *
 * @param hiddenErrors the most that they may hold, beyond what the estimate allows for
 * @param doubtfulErrors those of the estimate that they may not hold
 */
public record UnverifiedBases(long bases, double hiddenErrors, double doubtfulErrors) {
  public static final UnverifiedBases NONE = new UnverifiedBases(0, 0, 0);

  /** Short reads of the usual depth leave no longer hole by chance. */
  private static final int MIN_HOLE_BASES = 500;

  /** What the reads miss, they cannot have polished, and a raw consensus errs about so often. */
  private static final double UNPOLISHED_ERROR_RATE = 0.01;

  /** That of the noisiest reads that gaps are filled with. */
  private static final double RAW_ERROR_RATE = 0.15;

  /** For each mix of alleles that is recognised, so many with a third site pass for errors. */
  private static final double MISSED_MIXES = 0.1;

  /** They come in order of their starts. */
  public static UnverifiedBases of(Iterable<Unverified> stretches, int k) {
    long bases = 0;
    double doubtful = 0;
    double errors = 0;
    int sequence = -1;
    long done = 0;
    for (Unverified stretch : stretches) {
      Interval place = stretch.place();
      done = Math.max(place.start(), place.sequence() == sequence ? done : 0);
      sequence = place.sequence();
      bases += Math.max(0, place.end() - done);
      done = Math.max(done, place.end());
      double length = (double) place.length();
      switch (stretch.reason()) {
        case NO_READS -> errors += length < MIN_HOLE_BASES ? 0 : UNPOLISHED_ERROR_RATE * length;
        case STRANDS_DISAGREE -> errors++;
        case MIXED_ALLELES -> doubtful += MISSED_MIXES;
        case DENSE_ERRORS -> {
          // The estimate has an error for every k bases. It may be one insertion, or a raw read.
          errors += Math.max(0, RAW_ERROR_RATE - 1.0 / k) * (length - 2 * k);
          doubtful += Math.max(0, length / k - 2);
        }
        default -> {}
      }
    }
    return new UnverifiedBases(bases, errors, doubtful);
  }

  public UnverifiedBases plus(UnverifiedBases other) {
    return new UnverifiedBases(
        bases + other.bases,
        hiddenErrors + other.hiddenErrors,
        doubtfulErrors + other.doubtfulErrors);
  }
}
