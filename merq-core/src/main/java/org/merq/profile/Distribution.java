package org.merq.profile;

import java.util.List;
import java.util.function.DoubleFunction;

/** The probabilities of a run of multiplicities; all others have none. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Distribution(int first, double[] terms, double scale) {
  /** The terms are in proportion to the probabilities from {@code first} on. */
  static Distribution of(int first, double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return new Distribution(first, terms, 1 / sum);
  }

  /** The sum of one distribution for each level's factor. */
  static Distribution mixed(List<DepthLevel> levels, DoubleFunction<Distribution> atFactor) {
    if (levels.size() == 1) {
      return atFactor.apply(levels.get(0).factor());
    }
    // No streams: compiling them into this hot method took longer than the whole fit.
    Distribution[] parts = new Distribution[levels.size()];
    int first = Integer.MAX_VALUE;
    int end = 0;
    for (int level = 0; level < parts.length; level++) {
      parts[level] = atFactor.apply(levels.get(level).factor());
      first = Math.min(first, parts[level].first);
      end = Math.max(end, parts[level].end());
    }
    double[] terms = new double[end - first];
    for (int level = 0; level < parts.length; level++) {
      parts[level].addTo(terms, first, levels.get(level).share());
    }
    return Distribution.of(first, terms);
  }

  private void addTo(double[] sum, int firstOfSum, double share) {
    double weight = share * scale;
    for (int i = 0; i < terms.length; i++) {
      sum[first - firstOfSum + i] += weight * terms[i];
    }
  }

  /** One past the last multiplicity that has a probability. */
  int end() {
    return first + terms.length;
  }

  double probability(long multiplicity) {
    long at = multiplicity - first;
    return at >= 0 && at < terms.length ? scale * terms[(int) at] : 0;
  }

  /** The probability of each bin. */
  double[] binned(MultiplicityBins bins) {
    double[] masses = new double[bins.count()];
    for (int i = 0; i < terms.length; i++) {
      bins.add(masses, first + i, scale * terms[i]);
    }
    return masses;
  }
}
