package org.merq.accuracy.tracts;

import java.util.Arrays;
import java.util.List;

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

  private static final int BAND = 4;
  private static final int ROUNDS = 25;

  /** Each band is taken to hold so many more tracts in each state. */
  private static final double[] ASSUMED = {8, 1, 0.3};

  private final double[][] shares = new double[Tract.CLASSES / BAND][];

  /** So many tracts of one class, whose evidence has these likelihoods in the three states. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cases(int tractClass, double[] likelihoods, double tracts) {}

  TractPriors(List<Cases> evidence) {
    Arrays.fill(shares, ASSUMED);
    for (int round = 0; round < ROUNDS; round++) {
      double[][] sums = new double[shares.length][];
      Arrays.setAll(sums, band -> ASSUMED.clone());
      for (Cases cases : evidence) {
        for (int state = 0; state < STATES; state++) {
          sums[cases.tractClass / BAND][state] +=
              cases.tracts * posterior(cases.tractClass, cases.likelihoods, state);
        }
      }
      System.arraycopy(sums, 0, shares, 0, sums.length);
    }
  }

  double posterior(int tractClass, double[] likelihoods, int state) {
    double[] prior = shares[tractClass / BAND];
    double sum = 0;
    for (int each = 0; each < STATES; each++) {
      sum += prior[each] * likelihoods[each];
    }
    return prior[state] * likelihoods[state] / sum;
  }
}
