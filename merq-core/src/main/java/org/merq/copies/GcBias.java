package org.merq.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.position.SequenceSet;

/** How the depth of a read set follows the GC content around a k-mer. */
public final class GcBias {
  /** Depth that does not follow GC. */
  public static final GcBias FLAT =
      new GcBias(0, new double[] {1, 1}, List.of(new Level(0.5, 1, 1, 1, 1)));

  /** The curve has a point at each of this many steps from no GC to nothing but GC. */
  static final int STEPS = 50;

  private final int reach;
  private final double[] factors;
  private final List<Level> levels;

  /**
   * The part of the genome that has about one GC content.
   *
   * @param share of the genome's positions
   * @param factor the expected depth there, as a multiple of the genome's mean
   * @param observed the depth that was measured there, likewise
   * @param ordinaryShare of the k-mers that are no repeats
   */
  public record Level(
      double gc, double share, double factor, double observed, double ordinaryShare) {}

  private GcBias(int reach, double[] factors, List<Level> levels) {
    this.reach = reach;
    this.factors = factors;
    this.levels = levels;
  }

  /** From a value for each point of the curve. Depths may have any scale, the same for both. */
  static GcBias of(
      int reach, double[] positions, double[] ordinary, double[] expected, double[] observed) {
    double all = 0;
    double depths = 0;
    for (int step = 0; step <= STEPS; step++) {
      all += positions[step];
      depths += positions[step] * expected[step];
    }
    double allOrdinary = Arrays.stream(ordinary).sum();
    double mean = depths / all;
    double[] factors = new double[STEPS + 1];
    List<Level> levels = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      factors[step] = expected[step] / mean;
      if (positions[step] > 0) {
        double gc = (double) step / STEPS;
        levels.add(
            new Level(
                gc,
                positions[step] / all,
                factors[step],
                observed[step] / mean,
                ordinary[step] / allOrdinary));
      }
    }
    return new GcBias(reach, factors, List.copyOf(levels));
  }

  /** Whether depth follows GC at all. */
  public boolean matters() {
    return reach > 0;
  }

  /** How many bases to either side of a k-mer bear on its depth. */
  public int reach() {
    return reach;
  }

  /** The depth at a GC share, as a multiple of the genome's mean; 1 for NaN. */
  public double factor(double gc) {
    if (Double.isNaN(gc)) {
      return 1;
    }
    double at = gc * (factors.length - 1);
    int below = Math.min(factors.length - 2, (int) at);
    return factors[below] + (at - below) * (factors[below + 1] - factors[below]);
  }

  /** By rising GC. The shares add up to 1, and so do their products with the factors. */
  public List<Level> levels() {
    return levels;
  }

  /** The standard deviation of the factor over the genome. */
  public double spread() {
    return Math.sqrt(
        levels.stream().mapToDouble(level -> level.share * Math.pow(level.factor - 1, 2)).sum());
  }

  /** Each listener of a scan needs its own. */
  public LocalDepth along(SequenceSet assembly) {
    if (!matters()) {
      return (sequence, position) -> 1;
    }
    GcWindows windows = new GcWindows(assembly);
    return (sequence, position) -> factor(windows.around(sequence, position, reach));
  }
}
