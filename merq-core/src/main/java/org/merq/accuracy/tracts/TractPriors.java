package org.merq.accuracy.tracts;

import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * How common right, heterozygous and wrong tracts are, learned by expectation–maximisation for each
 * kind in bands of length. So a sample with many heterozygous tracts and few errors needs more
 * evidence for a call than one with the reverse.
 */
final class TractPriors {
  static final int RIGHT = 0;
  static final int HETEROZYGOUS = 1;
  static final int WRONG = 2;
  static final int STATES = 3;

  private static final int BAND_BASES = 4;
  private static final int ROUNDS = 25;

  /** Each band is taken to hold so many more tracts in each state. */
  private static final double[] PSEUDOCOUNTS = {8, 1, 0.3};

  private final double[][] shares = new double[Tract.CLASSES / BAND_BASES][];

  /** So many tracts of one class, whose evidence has these likelihoods in the three states. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Cases(int tractClass, double[] likelihoods, double tracts) {}

  /** From what the tracts show: many show the same, which has one class and one likelihood. */
  <T> TractPriors(Multiset<T> seen, ToIntFunction<T> classOf, Function<T, double[]> likelihoods) {
    List<Cases> evidence =
        seen.elementSet().stream()
            .map(one -> new Cases(classOf.applyAsInt(one), likelihoods.apply(one), seen.count(one)))
            .toList();
    Arrays.fill(shares, PSEUDOCOUNTS);
    for (int round = 0; round < ROUNDS; round++) {
      double[][] sums = new double[shares.length][];
      Arrays.setAll(sums, band -> PSEUDOCOUNTS.clone());
      for (Cases cases : evidence) {
        for (int state = 0; state < STATES; state++) {
          sums[cases.tractClass / BAND_BASES][state] +=
              cases.tracts * posterior(cases.tractClass, cases.likelihoods, state);
        }
      }
      System.arraycopy(sums, 0, shares, 0, sums.length);
    }
  }

  double posterior(int tractClass, double[] likelihoods, int state) {
    double[] prior = shares[tractClass / BAND_BASES];
    double sum = 0;
    for (int each = 0; each < STATES; each++) {
      sum += prior[each] * likelihoods[each];
    }
    return prior[state] * likelihoods[state] / sum;
  }
}
