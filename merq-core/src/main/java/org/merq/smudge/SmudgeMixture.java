package org.merq.smudge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pairs as a mixture of smudges, read errors and a background of high-copy repeats, with the
 * shares that suit one {@link SmudgeShape} best (by expectation-maximisation).
 */
final class SmudgeMixture {
  static final int MAX_COPIES = 12;

  private static final List<Structure> STRUCTURES = structures();
  private static final int BACKGROUND = STRUCTURES.size();

  private final SmudgeShape shape;
  private final double[] shares;
  private final double fit;

  private SmudgeMixture(SmudgeShape shape, double[] shares, double fit) {
    this.shape = shape;
    this.shares = shares;
    this.fit = fit;
  }

  /** A mixture with equal shares, to be refitted. */
  static SmudgeMixture start(SmudgeShape shape) {
    double[] shares = new double[BACKGROUND + 1];
    Arrays.fill(shares, 1.0 / shares.length);
    return new SmudgeMixture(shape, shares, Double.NEGATIVE_INFINITY);
  }

  /** Fits the shares for a shape to some of a table's cells, starting from these shares. */
  SmudgeMixture refit(SmudgeShape next, PairTable table, List<PairTable.Cell> cells, int rounds) {
    List<DoubleBinaryOperator> parts = parts(next, table);
    // Keeping the densities between rounds is worth it for a sample, not for a whole table.
    double[][] densities = new double[rounds > 1 ? cells.size() : 1][parts.size()];
    double pairs = (double) cells.stream().mapToLong(PairTable.Cell::pairs).sum();
    double[] current = shares;
    double logLikelihood = 0;
    for (int round = 0; round < rounds; round++) {
      double[] updated = new double[current.length];
      logLikelihood = 0;
      for (int i = 0; i < cells.size(); i++) {
        PairTable.Cell cell = cells.get(i);
        double[] density = densities[rounds > 1 ? i : 0];
        if (round == 0) {
          evaluate(parts, cell, density);
        }
        double weight = (double) cell.pairs() / pairs;
        double sum = apportion(density, current, weight, updated);
        logLikelihood += round == rounds - 1 ? weight * Math.log(sum) : 0;
      }
      current = updated;
    }
    return new SmudgeMixture(next, current, logLikelihood);
  }

  SmudgeShape shape() {
    return shape;
  }

  /** The mean log-likelihood of a pair. */
  double fit() {
    return fit;
  }

  /** The share of all pairs in the structures that pass a test. */
  double share(Predicate<Structure> test) {
    return IntStream.range(0, BACKGROUND)
        .filter(i -> test.test(STRUCTURES.get(i)))
        .mapToDouble(i -> shares[i])
        .sum();
  }

  double errorShare() {
    return share(structure -> structure.minor() == 0);
  }

  /** The structures of pairs in which both k-mers are in the genome. */
  static Stream<Structure> genomic() {
    return STRUCTURES.stream().filter(structure -> structure.minor() > 0);
  }

  private static void evaluate(
      List<DoubleBinaryOperator> parts, PairTable.Cell cell, double[] into) {
    double major = SmudgeShape.scale(cell.major());
    double minor = SmudgeShape.scale(cell.minor());
    for (int part = 0; part < into.length; part++) {
      into[part] = parts.get(part).applyAsDouble(major, minor);
    }
  }

  /** Divides a cell's weight among the parts, and returns the mixture's density there. */
  private static double apportion(double[] density, double[] shares, double weight, double[] into) {
    double sum = Double.MIN_NORMAL;
    for (int part = 0; part < density.length; part++) {
      sum += shares[part] * density[part];
    }
    double factor = weight / sum;
    for (int part = 0; part < density.length; part++) {
      into[part] += factor * shares[part] * density[part];
    }
    return sum;
  }

  private static List<DoubleBinaryOperator> parts(SmudgeShape shape, PairTable table) {
    List<DoubleBinaryOperator> parts = new ArrayList<>();
    STRUCTURES.forEach(structure -> parts.add(shape.density(structure, table.minCount())));
    // Even in angle and in the logarithm of the sum of counts.
    double span = Math.PI / 8 * Math.log((table.maxSum() + 1.0) / table.minCount());
    parts.add((major, minor) -> 1 / (span * (major * major + minor * minor)));
    return parts;
  }

  private static List<Structure> structures() {
    List<Structure> all = new ArrayList<>();
    for (int copies = 0; copies <= MAX_COPIES; copies++) {
      for (int minor = 0; 2 * minor <= copies; minor++) {
        all.add(new Structure(copies - minor, minor));
      }
    }
    return List.copyOf(all);
  }
}
