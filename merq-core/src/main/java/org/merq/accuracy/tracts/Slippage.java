package org.merq.accuracy.tracts;

import static org.merq.accuracy.tracts.TractLengths.MAX_UNITS;
import static org.merq.accuracy.tracts.TractLengths.OFFSETS;

/** How often one platform's reads show a tract of each class so many units too short or long. */
final class Slippage {
  /** A class is taken to have this many more reads, which slip as in the next shorter class. */
  private static final double PRIOR_READS = 60;

  /** Misplaced reads can show any length. */
  private static final double MIN_SHARE = 0.002;

  private final double[][] shares = new double[Tract.CLASSES][OFFSETS];

  /** From the reads of right tracts, by class and offset. */
  Slippage(double[][] reads) {
    double[] unslipped = new double[OFFSETS];
    unslipped[MAX_UNITS] = 1;
    for (int i = 0; i < Tract.CLASSES; i++) {
      double[] before = i % Tract.LENGTHS == 0 ? unslipped : shares[i - 1];
      double sum = PRIOR_READS;
      for (double count : reads[i]) {
        sum += count;
      }
      for (int offset = 0; offset < OFFSETS; offset++) {
        shares[i][offset] = (reads[i][offset] + PRIOR_READS * before[offset]) / sum;
      }
    }
  }

  /**
   * The shares of the reads at each offset from an assembly's length.
   *
   * @param trueClass the class of the true tract, which has {@code units} more than the assembly's
   */
  double[] seen(int trueClass, int units) {
    double[] seen = new double[OFFSETS];
    for (int slip = 0; slip < OFFSETS; slip++) {
      seen[slip] += MIN_SHARE;
      seen[Math.max(0, Math.min(OFFSETS - 1, slip + units))] +=
          (1 - OFFSETS * MIN_SHARE) * shares[trueClass][slip];
    }
    return seen;
  }
}
