package org.merq.profile;

import org.merq.kmer.Histogram;

/**
 * Copies of a read share its errors, which then form a spike among the rarest k-mers. If nearly all
 * reads were repeated equally often, the genome's peaks also turn into a comb.
 *
 * @param fold the multiplicity of the spike; 1 if there is none
 */
record RepeatedReads(int fold) {
  static final RepeatedReads NONE = new RepeatedReads(1);

  /** A library with more copies of the usual molecule is too poor to be fitted anyway. */
  private static final int MAX_FOLD = 8;

  /** Poisson copy numbers, the most even that PCR makes, give 4/3; independent reads at most 1. */
  private static final double MIN_NARROWNESS = 1.2;

  /** Of the distinct k-mers. Errors are many, and a row with fewer may stand out by chance. */
  private static final double MIN_SPIKE_SHARE = 0.02;

  /** Of the occurrences. More than errors make, so such a spike is an assembly's. */
  private static final double MAX_ERROR_SHARE = 0.4;

  static RepeatedReads of(Histogram reads) {
    boolean narrow = false;
    for (int x = 2; x <= MAX_FOLD; x++) {
      double below = (double) reads.kmersAt(x - 1);
      double here = (double) reads.kmersAt(x);
      double above = (double) reads.kmersAt(x + 1);
      // In any mixture of Poisson counts, x! times the k-mers is log-convex. A counter's floor also
      // leaves an empty row, but no gap after it.
      narrow |=
          below == 0
              ? above == 0 && here > 0
              : x * here * here > MIN_NARROWNESS * (x + 1) * below * above;
      if (narrow
          && x * here > Math.max((x - 1) * below, (x + 1) * above)
          && here > MIN_SPIKE_SHARE * (double) reads.distinct()) {
        return (double) reads.between(1, x).total() < MAX_ERROR_SHARE * (double) reads.total()
            ? new RepeatedReads(x)
            : NONE;
      }
    }
    return NONE;
  }

  /** Spreads each row evenly over one period of the comb, which keeps the totals and the means. */
  Histogram smoothed(Histogram rows) {
    Histogram.Builder smooth = new Histogram.Builder();
    for (int row = 0; row < rows.rows(); row++) {
      long x = rows.multiplicity(row);
      long left = rows.kmers(row);
      // The last row may be a catch-all.
      for (int step = 1; 2 * step <= fold && x >= fold && row < rows.rows() - 1; step++) {
        long moved = rows.kmers(row) / (2 * step == fold ? 2L * fold : fold);
        smooth.add(x - step, moved).add(x + step, moved);
        left -= 2 * moved;
      }
      smooth.add(x, left);
    }
    return smooth.build();
  }

  /** From here on, where two molecules share an error, the errors fall steadily. */
  long end() {
    return 2L * fold;
  }
}
