package org.merq.profile;

import java.util.Arrays;

/**
 * The expected distinct k-mers of one locus, by the number of haplotypes that hold them. The major
 * k-mer is the one that most haplotypes hold; the others are minor.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Alleles(double[] major, double[] minor) {

  /** The k-mers of a single-copy locus that exactly this many haplotypes hold. */
  double unique(int copies) {
    return copies < major.length ? major[copies] + minor[copies] : 0;
  }

  /**
   * The k-mers per locus with each number of copies, from 0 to {@code peaks}. The copies of a
   * repeat share their major k-mer, so its copy number is a sum over them.
   *
   * @param duplication the share of two-copy loci among those of one or two copies
   * @param triplication the three-copy loci, on the same scale
   * @param decay the exponent by which loci of still more copies get rarer
   */
  double[] weights(int peaks, double duplication, double triplication, double decay) {
    double[] weights = new double[peaks + 1];
    for (int copies = 1; copies < major.length; copies++) {
      weights[copies] = (1 - duplication) * unique(copies) + 2 * duplication * minor[copies];
    }
    double[] shared = Arrays.copyOf(major, peaks + 1);
    for (int loci = 2; loci <= peaks; loci++) {
      double share = loci == 2 ? duplication : triplication * Math.pow(loci / 3.0, -decay);
      for (int copies = peaks; copies > 0; copies--) {
        double sum = 0;
        for (int added = 1; added < major.length && added < copies; added++) {
          sum += major[added] * shared[copies - added];
        }
        shared[copies] = sum;
        weights[copies] += share * sum;
      }
    }
    return weights;
  }
}
