package org.merq.profile;

import java.util.List;
import java.util.function.DoubleFunction;

/** The probabilities of a run of multiplicities; all others have none. */
final class Distribution {
  private final int first;
  private final double[] terms;
  private final double scale;

  /** The terms are in proportion to the probabilities from {@code first} on. */
  Distribution(int first, double[] terms) {
    this.first = first;
    this.terms = terms;
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    this.scale = 1 / sum;
  }

  /** The sum of one distribution for each level's factor. */
  static Distribution mixed(List<DepthLevel> levels, DoubleFunction<Distribution> atFactor) {
    List<Distribution> parts =
        levels.stream().map(level -> atFactor.apply(level.factor())).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int first = parts.stream().mapToInt(Distribution::first).min().orElseThrow();
    double[] terms =
        new double[parts.stream().mapToInt(Distribution::end).max().orElseThrow() - first];
    for (int level = 0; level < parts.size(); level++) {
      Distribution part = parts.get(level);
      double weight = levels.get(level).share() * part.scale;
      for (int i = 0; i < part.terms.length; i++) {
        terms[part.first - first + i] += weight * part.terms[i];
      }
    }
    return new Distribution(first, terms);
  }

  int first() {
    return first;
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
  double[] binned(Bins bins) {
    double[] masses = new double[bins.count()];
    for (int i = 0; i < terms.length; i++) {
      bins.add(masses, first + i, scale * terms[i]);
    }
    return masses;
  }
}
