package org.merq.accuracy.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Extrapolates the error rate of one kind of tract from the lengths that were checked to those that
 * were not. The rate is a power of the length up to a plateau. Neither the power nor the plateau is
 * known, so the pairs are averaged by their posterior probability.
 */
final class LengthTrend {
  private static final double MAX_POWER = 5;
  private static final double POWER_STEP = 0.25;

  /** Before any error is seen, the power is taken to be normal with this mean and deviation. */
  private static final double USUAL_POWER = 1.5;

  private static final double POWER_DEVIATION = 1.5;

  /** The plateau may begin at any of these lengths, which are about even on a log scale. */
  private static final int[] PLATEAUS = {13, 15, 17, 19, 21, 23, 25, 28, 31, 35, 40};

  /** A length that is wrong more often than this is no better than a guess. */
  private static final double MAX_RATE = 0.7;

  /** The fit leaves out short tracts that do not follow the trend, but keeps this many errors. */
  private static final double MIN_ERRORS = 20;

  /** The count of errors is integrated over, in normal deviates from -3 to 3. */
  private static final double DEVIATE_STEP = 0.25;

  private static final double TAIL = 0.025;

  /** Curves below this share of the best one's weight do not move the interval. */
  private static final double MIN_WEIGHT = 0.001;

  private final double[] found;
  private final double[] exposed;
  private final double[] hidden;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Curve(double[] shape, double exposure, double logWeight) {}

  private record WeightedCount(double errors, double weight) {}

  /** All three arrays are by length. */
  LengthTrend(double[] found, double[] exposed, double[] hidden) {
    this.found = found;
    this.exposed = exposed;
    this.hidden = hidden;
  }

  /** All errors, found or not. The interval is for the rate at which they arise. */
  ErrorRange errors() {
    if (sumFrom(0, exposed) < 1) {
      double seen = sumFrom(0, found);
      return new ErrorRange(0, seen, seen + MAX_RATE * sumFrom(0, hidden));
    }
    int from = 0;
    while (exposed[from] == 0 || (sumFrom(from + 1, found) >= MIN_ERRORS && !fits(from))) {
      from++;
    }
    ErrorRange trend = extrapolate(from);
    double below = 0;
    double variance = 0;
    for (int length = 0; length < from; length++) {
      double factor = exposed[length] == 0 ? 1 : 1 + hidden[length] / exposed[length];
      below += found[length] * factor;
      variance += found[length] * factor * factor;
    }
    double margin = ErrorCount.Z * Math.sqrt(variance);
    return trend.plus(new ErrorRange(below - margin, below, below + margin));
  }

  private ErrorRange extrapolate(int from) {
    double seen = sumFrom(from, found);
    List<Curve> curves = curves(from);
    double best = best(curves).logWeight;
    List<WeightedCount> central = new ArrayList<>();
    List<WeightedCount> all = new ArrayList<>();
    for (Curve curve : curves) {
      double weight = Math.exp(curve.logWeight - best);
      central.add(new WeightedCount(total(curve, from, seen), weight));
      for (double z = -3; z <= 3 && weight > MIN_WEIGHT; z += DEVIATE_STEP) {
        double count = gammaQuantile(seen + 0.5, z);
        all.add(new WeightedCount(total(curve, from, count), weight * Math.exp(-z * z / 2)));
      }
    }
    double errors = quantile(central, 0.5);
    return new ErrorRange(
        Math.min(errors, quantile(all, TAIL)), errors, Math.max(errors, quantile(all, 1 - TAIL)));
  }

  /** The errors from a length on, if so many are expected to be found there. */
  private double total(Curve curve, int from, double seen) {
    // The few errors that a count of none allows for are added once, with the dips.
    double known = sumFrom(from, found);
    double sum = Math.min(seen, known + ErrorCount.Z * Math.sqrt(known));
    for (int length = from; length < hidden.length; length++) {
      sum += hidden[length] * Math.min(MAX_RATE, seen * curve.shape[length] / curve.exposure);
    }
    return sum;
  }

  /** Whether the best curve's deviance is within three deviations of its degrees of freedom. */
  private boolean fits(int from) {
    Curve curve = best(curves(from));
    double scale = sumFrom(from, found) / curve.exposure;
    double deviance = 0;
    int cells = 0;
    for (int length = from; length < found.length; length++) {
      double expected = scale * curve.shape[length] * exposed[length];
      if (expected >= 1) {
        double seen = found[length];
        deviance += 2 * (expected - seen + (seen > 0 ? seen * Math.log(seen / expected) : 0));
        cells++;
      }
    }
    return cells <= 3 || deviance <= cells + 3 * Math.sqrt(2.0 * cells);
  }

  private List<Curve> curves(int from) {
    List<Curve> curves = new ArrayList<>();
    for (double power = 0; power <= MAX_POWER; power += POWER_STEP) {
      for (int plateau : PLATEAUS) {
        curves.add(curve(from, power, plateau));
      }
    }
    return curves;
  }

  /** Given their number, errors fall on the lengths as a multinomial. */
  private Curve curve(int from, double power, int plateau) {
    double[] shape = new double[found.length];
    double exposure = 0;
    double logWeight = -Math.pow((power - USUAL_POWER) / POWER_DEVIATION, 2) / 2;
    for (int length = from; length < shape.length; length++) {
      double logShape = power * Math.log(Math.min(length, plateau));
      shape[length] = Math.exp(logShape);
      exposure += exposed[length] * shape[length];
      logWeight += found[length] * logShape;
    }
    return new Curve(shape, exposure, logWeight - sumFrom(from, found) * Math.log(exposure));
  }

  private static Curve best(List<Curve> curves) {
    return curves.stream().max(Comparator.comparingDouble(Curve::logWeight)).orElseThrow();
  }

  /** Wilson and Hilferty's approximation. */
  private static double gammaQuantile(double shape, double z) {
    return shape * Math.pow(Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))), 3);
  }

  private static double quantile(List<WeightedCount> counts, double share) {
    counts.sort(Comparator.comparingDouble(WeightedCount::errors));
    double left = share * counts.stream().mapToDouble(WeightedCount::weight).sum();
    int i = 0;
    for (; i < counts.size() - 1 && left > counts.get(i).weight; i++) {
      left -= counts.get(i).weight;
    }
    return counts.get(i).errors;
  }

  private static double sumFrom(int from, double[] values) {
    return Arrays.stream(values, from, values.length).sum();
  }
}
