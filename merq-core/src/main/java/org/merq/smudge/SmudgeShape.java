package org.merq.smudge;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.special.Erf;

/**
 * Where the smudges lie and how wide they are. On the scale 2*sqrt(count), Poisson counts have unit
 * variance, so every smudge is the same Gaussian. It has two widths, because coverage bias moves a
 * pair's counts together, along the line from the origin.
 *
 * @param coverage of one copy (1n)
 */
record SmudgeShape(double coverage, double along, double across) {
  /** Read errors thin out by a factor of e over this distance above the lowest count. */
  private static final double ERROR_SCALE = 0.5;

  /** Beyond this many squared standard deviations a density is taken for zero. */
  private static final double REACH = 50;

  static double scale(double count) {
    return 2 * Math.sqrt(count + 0.25);
  }

  /** Of the spectrum's peaks; they need a little to be negative binomials. */
  double overdispersion() {
    return Math.max(0.01, along * along - 1);
  }

  boolean isNear(double otherCoverage) {
    return Math.abs(Math.log(otherCoverage / coverage)) < 0.1;
  }

  /** The density of one structure's pairs, given the lowest count that was kept. */
  DoubleBinaryOperator density(HaplotypeStructure structure, int minCount) {
    double floor = scale(minCount - 0.5);
    double x = 2 * Math.sqrt(structure.major() * coverage);
    double y = 2 * Math.sqrt(structure.minor() * coverage);
    if (structure.major() == 0) {
      return (major, minor) -> 2 * error(major - floor) * error(minor - floor);
    }
    if (structure.minor() == 0) {
      double height = 1 / (Math.sqrt(2 * Math.PI) * along * above(floor, x, along));
      return (major, minor) -> height * bell(square((major - x) / along)) * error(minor - floor);
    }
    double radius = Math.hypot(x, y);
    double cos = x / radius;
    double sin = y / radius;
    double kept =
        above(floor, x, Math.hypot(along * cos, across * sin))
            * above(floor, y, Math.hypot(along * sin, across * cos));
    double height = 1 / (2 * Math.PI * along * across * kept);
    DoubleBinaryOperator unfolded =
        (a, b) ->
            bell(
                square((a * cos + b * sin - radius) / along)
                    + square((b * cos - a * sin) / across));
    // By chance, the k-mer with fewer copies may have the higher count.
    return (major, minor) ->
        height * (unfolded.applyAsDouble(major, minor) + unfolded.applyAsDouble(minor, major));
  }

  private static double error(double distance) {
    return Math.exp(-distance / ERROR_SCALE) / ERROR_SCALE;
  }

  private static double bell(double squaredDistance) {
    return squaredDistance > REACH ? 0 : Math.exp(-squaredDistance / 2);
  }

  private static double above(double floor, double mean, double deviation) {
    return Erf.erfc((floor - mean) / (deviation * Math.sqrt(2))) / 2;
  }

  private static double square(double value) {
    return value * value;
  }
}
