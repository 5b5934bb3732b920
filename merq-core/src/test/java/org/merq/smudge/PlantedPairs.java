package org.merq.smudge;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.random.RandomDataGenerator;

/** Draws tables of pairs whose structures and coverage are known. */
final class PlantedPairs {
  private final RandomDataGenerator random = new RandomDataGenerator(7);
  private final SortedMap<Integer, Long> cells = new TreeMap<>();
  private final double coverage;
  private final int minCount;
  private final double bias;

  /** The bias is the relative standard deviation of the coverage from place to place. */
  PlantedPairs(double coverage, int minCount, double bias) {
    this.coverage = coverage;
    this.minCount = minCount;
    this.bias = bias;
  }

  /** Adds pairs by a recipe such as {@code AB:9000 AABB:500}. */
  PlantedPairs smudges(String recipe) {
    for (String item : Splitter.on(' ').split(recipe)) {
      int colon = item.indexOf(':');
      int major = item.indexOf('B');
      for (int i = Integer.parseInt(item.substring(colon + 1)); i > 0; i--) {
        double local = localCoverage();
        add(random.nextPoisson(major * local), random.nextPoisson((colon - major) * local));
      }
    }
    return this;
  }

  /** Adds pairs of a read error and a k-mer with some copies. */
  PlantedPairs errors(int copies, int pairs) {
    for (int i = 0; i < pairs; i++) {
      int error = minCount + (int) random.nextExponential(1);
      add(random.nextPoisson(copies * localCoverage()), error);
    }
    return this;
  }

  /** Adds pairs of high-copy repeats. */
  PlantedPairs repeats(int pairs) {
    for (int i = 0; i < pairs; i++) {
      double major = coverage * (4 + random.nextExponential(12));
      add(
          random.nextPoisson(major),
          random.nextPoisson(coverage + random.nextDouble() * major / 2));
    }
    return this;
  }

  PairTable table() {
    List<PairTable.Cell> rows = new ArrayList<>();
    cells.forEach(
        (key, pairs) -> rows.add(new PairTable.Cell(key % 1000, key / 1000 - key % 1000, pairs)));
    return new PairTable(minCount, PairTable.USUAL_MAX_SUM, rows);
  }

  private double localCoverage() {
    return coverage * (bias == 0 ? 1 : random.nextGamma(1 / (bias * bias), bias * bias));
  }

  private void add(int one, int other) {
    if (Math.min(one, other) >= minCount && one + other <= PairTable.USUAL_MAX_SUM) {
      cells.merge(1000 * (one + other) + Math.min(one, other), 1L, Long::sum);
    }
  }
}
