package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.testkit.Sequencer;

/** Thin and uneven reads of random sequence, which has next to no tracts. */
class PlantedErrorsTest {
  @TempDir Path folder;

  @Test
  void theAdjustedQvHoldsAtTenfoldDepthWhereMerqurysDoesNot() throws IOException {
    List<Trial> trials = run(Sequencer.SHORT, 0.01, 10);
    assertThat(trials)
        .allMatch(trial -> Math.abs(trial.miss()) < 3 && trial.covers(trial.trueQv()));
    assertThat(trials.get(1).found().support().qv()).isLessThan(trials.get(1).trueQv() - 4);
  }

  @Test
  void unevenDepthKeepsTheQvWithinOneAndCallsPreciseAtFifteenfold() throws IOException {
    List<Trial> trials = run(Sequencer.GC_BIASED, 0.005, 15);
    assertThat(trials).allMatch(trial -> Math.abs(trial.miss()) < 1);
    assertThat(Trial.precision(trials)).isGreaterThan(0.9);
  }

  @Test
  void longReadsWithHomopolymerErrorsLocateNearlyEveryError() throws IOException {
    List<Trial> trials = run(Sequencer.LONG, 0.005, 40);
    assertThat(trials).allMatch(trial -> Math.abs(trial.miss()) < 0.5);
    assertThat(Trial.recall(trials)).isGreaterThan(0.98);
    assertThat(Trial.precision(trials)).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 8})
  void veryThinReadsGiveABoundOrAnIntervalThatHolds(int depth) throws IOException {
    for (Trial trial :
        new Trial.Setting(200_000, 11, 0.005, Sequencer.SHORT, depth, false).run(folder, 35, 38)) {
      AdjustedQv qv = trial.found().qv();
      assertThat(trial.covers(trial.trueQv())).as(qv.toString()).isTrue();
      assertThat(qv.quoted().isBound() || depth >= 4).as(qv.toString()).isTrue();
    }
  }

  private List<Trial> run(Sequencer sequencer, double het, int depth) throws IOException {
    return new Trial.Setting(1_000_000, 11, het, sequencer, depth, false).run(folder, 35, 42);
  }
}
