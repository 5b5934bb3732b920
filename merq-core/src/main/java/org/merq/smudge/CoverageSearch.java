package org.merq.smudge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.run.Workers;

/** Finds every 1n coverage that puts smudges on the pairs better than its neighbours do. */
final class CoverageSearch {
  private static final int SAMPLE_CELLS = 2500;
  private static final double GRID_STEP = 1.05;
  private static final int GRID_ROUNDS = 12;
  private static final int REFINED_PEAKS = 5;
  private static final int OCTAVE_ROUNDS = 2;
  private static final int STEP_ROUNDS = 4;
  private static final int FINAL_ROUNDS = 60;
  private static final double MIN_STEP = 0.002;
  private static final int MAX_STEPS = 40;

  /** In log-likelihood per pair. */
  private static final double MAX_LOG_LIKELIHOOD_LOSS = 0.5;

  /** Widths, where counting noise alone gives 1. */
  private static final double MIN_WIDTH = 0.9;

  private static final double USUAL_WIDTH = 1.2;
  private static final double MAX_WIDTH_ALONG = 4;
  private static final double MAX_WIDTH_ACROSS = 2.2;

  private final PairTable table;
  private final List<PairTable.Cell> sample;

  /** Any nearer to the lowest count, and a smudge could not be told from read errors. */
  private final double minCoverage;

  private CoverageSearch(PairTable table) {
    this.table = table;
    this.sample = table.sample(SAMPLE_CELLS);
    this.minCoverage = Math.max(4, 1.1 * table.minCount());
  }

  /** The rival readings of a table that has pairs, from the highest coverage down. */
  static List<SmudgeMixture> readings(PairTable table, int threads) {
    CoverageSearch search = new CoverageSearch(table);
    List<SmudgeMixture> readings = search.refineAll(search.peaks(), threads);
    for (int round = 0; round < OCTAVE_ROUNDS; round++) {
      readings.addAll(search.refineAll(search.untriedOctaves(readings), threads));
    }
    readings.sort(Comparator.comparingDouble(reading -> -reading.shape().coverage()));
    return readings;
  }

  private List<SmudgeMixture> refineAll(List<SmudgeMixture> starts, int threads) {
    List<SmudgeMixture> refined = new ArrayList<>(starts);
    Workers.Worker refiner = start -> refined.set(start, refine(starts.get(start)));
    Workers.forEach(threads, starts.size(), () -> refiner);
    return refined;
  }

  /** Wide smudges blur the grid, which may then miss half or twice a coverage that it has found. */
  private List<SmudgeMixture> untriedOctaves(List<SmudgeMixture> readings) {
    double best = readings.stream().mapToDouble(SmudgeMixture::logLikelihood).max().orElseThrow();
    List<SmudgeMixture> tried = new ArrayList<>(readings);
    for (SmudgeMixture reading : readings) {
      for (double factor : new double[] {0.5, 2}) {
        double other = factor * reading.shape().coverage();
        if (other >= minCoverage && tried.stream().noneMatch(r -> r.shape().isNear(other))) {
          tried.add(fit(new SmudgeShape(other, reading.shape().along(), USUAL_WIDTH), GRID_ROUNDS));
        }
      }
    }
    return tried.stream()
        .skip(readings.size())
        .filter(start -> start.logLikelihood() > best - MAX_LOG_LIKELIHOOD_LOSS)
        .toList();
  }

  private SmudgeMixture fit(SmudgeShape shape, int rounds) {
    return SmudgeMixture.start(shape).refit(shape, table, sample, rounds);
  }

  private List<SmudgeMixture> peaks() {
    double highest = sample.stream().mapToInt(PairTable.Cell::minor).max().orElseThrow();
    List<SmudgeMixture> grid = new ArrayList<>();
    for (double at = minCoverage; grid.isEmpty() || at < highest; at *= GRID_STEP) {
      grid.add(fit(new SmudgeShape(at, USUAL_WIDTH, USUAL_WIDTH), GRID_ROUNDS));
    }
    double best = grid.stream().mapToDouble(SmudgeMixture::logLikelihood).max().orElseThrow();
    return IntStream.range(0, grid.size())
        .filter(i -> i == 0 || grid.get(i).logLikelihood() >= grid.get(i - 1).logLikelihood())
        .filter(
            i ->
                i == grid.size() - 1
                    || grid.get(i).logLikelihood() >= grid.get(i + 1).logLikelihood())
        .mapToObj(grid::get)
        .filter(peak -> peak.logLikelihood() > best - MAX_LOG_LIKELIHOOD_LOSS)
        .sorted(Comparator.comparingDouble(peak -> -peak.logLikelihood()))
        .limit(REFINED_PEAKS)
        .toList();
  }

  /** A compass search, whose step is halved whenever no move helps. */
  private SmudgeMixture refine(SmudgeMixture peak) {
    SmudgeMixture best = peak;
    double step = (GRID_STEP - 1) / 2;
    for (int i = 0; i < MAX_STEPS && step > MIN_STEP; i++) {
      SmudgeMixture from = best;
      SmudgeMixture stay = from.refit(from.shape(), table, sample, STEP_ROUNDS);
      best = stay;
      for (SmudgeShape move : moves(from.shape(), step)) {
        SmudgeMixture moved = from.refit(move, table, sample, STEP_ROUNDS);
        best = moved.logLikelihood() > best.logLikelihood() ? moved : best;
      }
      step /= best.shape().equals(stay.shape()) ? 2 : 1;
    }
    return fit(best.shape(), FINAL_ROUNDS);
  }

  private List<SmudgeShape> moves(SmudgeShape from, double step) {
    List<SmudgeShape> moves = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      double widen = Math.exp(8 * sign * step);
      double coverage = Math.max(minCoverage, from.coverage() * Math.exp(sign * step));
      double along = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH_ALONG, from.along() * widen));
      double across = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH_ACROSS, from.across() * widen));
      moves.add(new SmudgeShape(coverage, from.along(), from.across()));
      moves.add(new SmudgeShape(from.coverage(), along, from.across()));
      moves.add(new SmudgeShape(from.coverage(), from.along(), across));
    }
    return moves;
  }
}
