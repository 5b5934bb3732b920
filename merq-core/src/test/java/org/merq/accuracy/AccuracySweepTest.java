package org.merq.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.Sequencer;

/**
 * The measurements of docs/accuracy.md. MERQ_SWEEP names a folder, which gets the databases and a
 * table of every trial.
 */
@EnabledIfEnvironmentVariable(named = "MERQ_SWEEP", matches = ".+")
class AccuracySweepTest {
  private static final int LEAST_ERRORS = 50;

  /** Seeds take these in turn. */
  private static final double[] HETEROZYGOSITIES = {0.005, 0.02, 0.01, 0.001, 0.002};

  @ParameterizedTest
  @CsvSource({"10,3,0", "15,1,0.9", "30,0.5,0.98"})
  void theAdjustedQvIsCloseToThePlantedOne(int depth, double tolerance, double precision)
      throws IOException {
    List<Trial> trials = new ArrayList<>(sweep(Sequencer.SHORT, 5, depth, 4_000_000, 35, 48));
    trials.addAll(sweep(Sequencer.SHORT, 5, depth, 20_000_000, 51, 55));
    record("short-" + depth, trials);
    assertThat(shareOf(trials, trial -> Math.abs(trial.miss()) <= tolerance)).isGreaterThan(0.9);
    assertThat(shareOf(trials, trial -> trial.covers(trial.nominalQv()))).isGreaterThan(0.85);
    assertThat(Trial.precision(trials)).isGreaterThan(precision);
  }

  /** The simulator plants errors at random, so the interval's subject is their rate. */
  @ParameterizedTest
  @ValueSource(ints = {10, 15, 30})
  void theIntervalCoversTheRateAboutAsOftenAsItClaims(int depth) throws IOException {
    List<Trial> trials = sweep(Sequencer.SHORT, 50, depth, 1_000_000, 35, 40);
    record("interval-" + depth, trials);
    assertThat(shareOf(trials, trial -> trial.covers(trial.nominalQv()))).isBetween(0.88, 0.995);
  }

  @Test
  void nearlyEveryErrorIsLocatedAtFortyfoldDepth() throws IOException {
    List<Trial> trials = sweep(Sequencer.SHORT, 5, 40, 4_000_000, 35, 48);
    record("short-40", trials);
    assertThat(Trial.recall(trials)).isGreaterThan(0.98);
    assertThat(Trial.precision(trials)).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 15, 30})
  void theIntervalHoldsWithUnevenDepthAndLongReads(int depth) throws IOException {
    for (var entry : Map.of("gc-", Sequencer.GC_BIASED, "long-", Sequencer.LONG).entrySet()) {
      List<Trial> trials = sweep(entry.getValue(), 3, depth, 4_000_000, 35, 48);
      record(entry.getKey() + depth, trials);
      assertThat(shareOf(trials, trial -> trial.covers(trial.trueQv()))).isGreaterThan(0.75);
    }
  }

  private static List<Trial> sweep(Sequencer sequencer, int seeds, int depth, long size, int... qvs)
      throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      var setting =
          new Trial.Setting(
              size,
              seed,
              HETEROZYGOSITIES[(seed - 1) % HETEROZYGOSITIES.length],
              sequencer,
              depth,
              false);
      trials.addAll(setting.run(folder(), qvs));
    }
    return trials.stream().filter(trial -> trial.planted().size() >= LEAST_ERRORS).toList();
  }

  private static double shareOf(List<Trial> trials, Predicate<Trial> test) {
    return (double) trials.stream().filter(test).count() / trials.size();
  }

  private static void record(String name, List<Trial> trials) throws IOException {
    Files.write(
        folder().resolve(name + ".tsv"),
        Stream.concat(Stream.of(Trial.HEADER), trials.stream().map(Trial::line)).toList());
  }

  private static Path folder() {
    return Path.of(Objects.requireNonNull(System.getenv("MERQ_SWEEP")));
  }
}
