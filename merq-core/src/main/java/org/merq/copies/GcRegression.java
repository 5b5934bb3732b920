package org.merq.copies;

import static org.merq.copies.GcBias.STEPS;

import com.google.common.math.Stats;
import com.google.common.math.StatsAccumulator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.merq.copies.DepthSample.Site;
import org.merq.run.Job;

/**
 * Learns a {@link GcBias}: a k-mer's read count is its sequence's own depth times a smooth function
 * of GC. So only differences within sequences shape the curve, and a sex chromosome, an organelle
 * or a cobiont cannot pass its depth off as an effect of its GC.
 */
final class GcRegression {
  private static final int ROUNDS = 8;

  /** A count above this multiple of the expected one is a collapse's, and is left out. */
  private static final double MAX_RATIO = 3;

  /** The cost of a bend in the curve's logarithm, in k-mers. */
  private static final double CURVATURE_PENALTY = 600;

  /** The same for a slope, which levels the curve out past the last k-mers. */
  private static final double SLOPE_PENALTY = 1;

  /** Blocks of this many sampled k-mers share few reads, even long ones. */
  private static final int BLOCK = 16_384 / DepthSample.STRIDE;

  private static final int MIN_BLOCKS = 6;

  /** The standard errors by which the curve must beat a flat one, over the blocks. */
  private static final double MIN_Z_SCORE = 3.5;

  /** A curve that varies less over the genome is not worth following. */
  private static final double MIN_SPREAD = 0.03;

  private final int window;
  private final int[] counts;
  private final byte[] steps;

  /** Where each sequence's k-mers start, and the end. */
  private final int[] starts;

  private final double[] depths;
  private final double[] curve = new double[STEPS + 1];
  private final double[] observed = new double[STEPS + 1];

  private GcRegression(List<Site> kmers, int[] counts, int[] starts, int window) {
    this.counts = counts;
    this.starts = starts;
    this.window = window;
    steps = new byte[counts.length];
    for (int i = 0; i < counts.length; i++) {
      steps[i] = (byte) step(kmers.get(i));
    }
    depths = new double[starts.length - 1];
    Arrays.fill(curve, 1);
  }

  static GcBias learn(DepthSample sample, Job job) {
    List<Site> kmers = sample.ordinary();
    if (kmers.size() < MIN_BLOCKS * BLOCK) {
      return GcBias.FLAT;
    }
    int[] counts = kmers.stream().mapToInt(Site::readCount).toArray();
    int[] starts =
        IntStream.rangeClosed(0, counts.length)
            .filter(
                i ->
                    i % counts.length == 0
                        || kmers.get(i).sequence() != kmers.get(i - 1).sequence())
            .toArray();
    GcRegression flat = new GcRegression(kmers, counts, starts, 0);
    flat.startAtMedians();
    flat.fitDepths();
    double[] before = flat.losses();
    return job
        .mapShares(
            DepthSample.REACHES.length,
            (window, share) ->
                new GcRegression(kmers, counts, starts, window).fit(sample, flat.depths, before))
        .stream()
        .filter(Trial::isConvincing)
        .max(Comparator.comparingDouble(trial -> trial.gains.mean()))
        .map(Trial::bias)
        .orElse(GcBias.FLAT);
  }

  private record Trial(GcBias bias, Stats gains) {
    boolean isConvincing() {
      double error = gains.sampleStandardDeviation() / Math.sqrt((double) gains.count());
      return bias.spread() >= MIN_SPREAD && gains.mean() > MIN_Z_SCORE * error;
    }
  }

  private Trial fit(DepthSample sample, double[] flatDepths, double[] flatLosses) {
    System.arraycopy(flatDepths, 0, depths, 0, depths.length);
    for (int round = 0; round < ROUNDS; round++) {
      fitCurve();
      fitDepths();
    }
    double[] losses = losses();
    StatsAccumulator gains = new StatsAccumulator();
    for (int block = 0; block < counts.length / BLOCK; block++) {
      gains.add(flatLosses[block] - losses[block]);
    }
    double[] positions = new double[STEPS + 1];
    sample.all().forEach(kmer -> positions[step(kmer)]++);
    double[] ordinary = new double[STEPS + 1];
    for (byte step : steps) {
      ordinary[step]++;
    }
    return new Trial(
        GcBias.of(DepthSample.REACHES[window], positions, ordinary, curve, observed),
        gains.snapshot());
  }

  private static boolean isOrdinary(int count, double expected) {
    return count <= MAX_RATIO * (expected + 1);
  }

  private int step(Site kmer) {
    return (int) ((double) kmer.gc()[window] * STEPS + 0.5);
  }

  private void startAtMedians() {
    for (int sequence = 0; sequence < depths.length; sequence++) {
      int[] own = Arrays.copyOfRange(counts, starts[sequence], starts[sequence + 1]);
      Arrays.sort(own);
      depths[sequence] = own[own.length / 2];
    }
  }

  private void fitDepths() {
    for (int sequence = 0; sequence < depths.length; sequence++) {
      double found = 0;
      double factors = 0;
      for (int i = starts[sequence]; i < starts[sequence + 1]; i++) {
        double factor = curve[steps[i]];
        if (isOrdinary(counts[i], depths[sequence] * factor)) {
          found += counts[i];
          factors += factor;
        }
      }
      depths[sequence] = found > 0 ? found / factors : 0;
    }
  }

  /** One Newton step of a penalised Poisson regression, in which all sequences weigh alike. */
  private void fitCurve() {
    double[] found = new double[STEPS + 1];
    double[] weights = new double[STEPS + 1];
    for (int sequence = 0; sequence < depths.length; sequence++) {
      double perCount = 1 / depths[sequence];
      for (int i = starts[sequence]; depths[sequence] > 0 && i < starts[sequence + 1]; i++) {
        if (isOrdinary(counts[i], depths[sequence] * curve[steps[i]])) {
          found[steps[i]] += counts[i] * perCount;
          weights[steps[i]]++;
        }
      }
    }
    double[][] system = new double[STEPS + 1][STEPS + 1];
    double[] target = new double[STEPS + 1];
    for (int step = 0; step <= STEPS; step++) {
      double expected = weights[step] * curve[step];
      observed[step] = found[step] / weights[step];
      // The small term keeps the system regular where the reads support nothing.
      system[step][step] += expected + 1e-6;
      target[step] = expected * Math.log(curve[step]) + found[step] - expected;
      penalise(system, step, SLOPE_PENALTY, 1, -1);
      penalise(system, step, CURVATURE_PENALTY, 1, -2, 1);
    }
    double[] logs =
        new LUDecomposition(MatrixUtils.createRealMatrix(system))
            .getSolver()
            .solve(new ArrayRealVector(target))
            .toArray();
    Arrays.setAll(curve, step -> Math.exp(logs[step]));
  }

  private static void penalise(double[][] system, int first, double cost, int... difference) {
    for (int row = 0;
        first + difference.length <= system.length && row < difference.length;
        row++) {
      for (int column = 0; column < difference.length; column++) {
        system[first + row][first + column] += cost * difference[row] * difference[column];
      }
    }
  }

  /** Each block's squared errors as shares of its sequences' depths, with outliers capped. */
  private double[] losses() {
    double[] losses = new double[counts.length / BLOCK + 1];
    for (int sequence = 0; sequence < depths.length; sequence++) {
      double mean = 0;
      for (int i = starts[sequence]; i < starts[sequence + 1]; i++) {
        mean += depths[sequence] * curve[steps[i]] / (starts[sequence + 1] - starts[sequence]);
      }
      for (int i = starts[sequence]; mean > 0 && i < starts[sequence + 1]; i++) {
        double error = (counts[i] - depths[sequence] * curve[steps[i]]) / mean;
        losses[i / BLOCK] += Math.min(1, error * error);
      }
    }
    return losses;
  }
}
