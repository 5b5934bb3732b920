package org.merq.smudge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.profile.CopyShares;

/**
 * The pairs as a mixture of smudges, read errors and a background of high-copy repeats, with the
 * shares that suit one {@link SmudgeShape} best (by expectation-maximisation).
 *
 * @param logLikelihood the mean over the pairs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SmudgeMixture(SmudgeShape shape, double[] shares, double logLikelihood) {
  static final int MAX_COPIES = CopyShares.MAX_COPIES;

  private static final List<HaplotypeStructure> STRUCTURES = structures();

  /** With a single band, a high coverage would win by reaching more of the repeats. */
  private static final int BACKGROUND_BANDS = 6;

  /** Lets a share grow back, and keeps it clear of slow denormal numbers. */
  private static final double MIN_SHARE = 1e-12;

  /** A mixture with equal shares, to be refitted. */
  static SmudgeMixture start(SmudgeShape shape) {
    double[] shares = new double[STRUCTURES.size() + BACKGROUND_BANDS];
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
    double mean = 0;
    for (int round = 0; round < rounds; round++) {
      double[] updated = new double[current.length];
      Arrays.fill(updated, MIN_SHARE);
      mean = 0;
      for (int i = 0; i < cells.size(); i++) {
        PairTable.Cell cell = cells.get(i);
        double[] density = densities[rounds > 1 ? i : 0];
        if (round == 0) {
          evaluate(parts, cell, density);
        }
        double weight = (double) cell.pairs() / pairs;
        double sum = apportion(density, current, weight, updated);
        mean += round == rounds - 1 ? weight * Math.log(sum) : 0;
      }
      current = updated;
    }
    return new SmudgeMixture(next, current, mean);
  }

  /** The share of all pairs in the structures that pass a test. */
  double share(Predicate<HaplotypeStructure> test) {
    return IntStream.range(0, STRUCTURES.size())
        .filter(i -> test.test(STRUCTURES.get(i)))
        .mapToDouble(i -> shares[i])
        .sum();
  }

  double errorShare() {
    return share(structure -> structure.minor() == 0);
  }

  /** The structures of pairs in which both k-mers are in the genome. */
  static Stream<HaplotypeStructure> genomic() {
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
    // Each band is even in angle, and in the logarithm of the sum of counts.
    double least = 8 * (table.minCount() - 0.5);
    double width = Math.log(4 * (table.maxSum() + 1.0) / least) / BACKGROUND_BANDS;
    for (int band = 0; band < BACKGROUND_BANDS; band++) {
      double from = least * Math.exp(band * width);
      double to = least * Math.exp((band + 1) * width);
      parts.add(
          (major, minor) -> {
            double squared = major * major + minor * minor;
            return squared >= from && squared < to ? 8 / (Math.PI * width * squared) : 0;
          });
    }
    return parts;
  }

  private static List<HaplotypeStructure> structures() {
    List<HaplotypeStructure> all = new ArrayList<>();
    for (int copies = 0; copies <= MAX_COPIES; copies++) {
      for (int minor = 0; 2 * minor <= copies; minor++) {
        all.add(new HaplotypeStructure(copies - minor, minor));
      }
    }
    return List.copyOf(all);
  }
}
