package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.Genomes;

/** Errors of the mix that real assemblies have, in a made-up genome with tracts and repeats. */
class TractErrorsTest {
  private static final int SIZE = 500_000;
  private static final double QV = 36;

  @TempDir static Path folder;

  @BeforeAll
  static void writeGenome() throws IOException {
    Genomes.repeatRich(folder.resolve("genome.fa"), SIZE, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"short", "hifi"})
  void kmersAloneGiveAnIntervalThatHoldsWhereMerqurysQvIsTooHigh(String counted)
      throws IOException {
    List<GenomeTrial> pair = sample().run(QV, counted);
    assertThat(pair).allMatch(GenomeTrial::isCovered);
    assertThat(pair).allMatch(trial -> trial.found().support().qv() > trial.trueQv() + 1.5);
    assertThat(GenomeTrial.meanMiss(pair)).isLessThan(1);
    assertThat(GenomeTrial.falseShare(pair)).isLessThan(0.02);
    assertThat(GenomeTrial.wrongEditShare(pair)).isLessThan(0.01);
  }

  @Test
  void placedReadsLocateAndMendNearlyEveryError() throws IOException {
    List<GenomeTrial> pair = sample().run(QV, "short", "short", "hifi");
    assertThat(GenomeTrial.shareOf(pair, GenomeTrial::located)).isGreaterThan(0.93);
    assertThat(GenomeTrial.shareOf(pair, GenomeTrial::fixed)).isGreaterThan(0.85);
    assertThat(GenomeTrial.falseShare(pair)).isLessThan(0.02);
    assertThat(GenomeTrial.wrongEditShare(pair)).isLessThan(0.01);
    assertThat(GenomeTrial.meanMiss(pair)).isLessThan(0.4);
  }

  @Test
  void theTrueHaplotypesGetNoEdit() throws IOException {
    List<GenomeTrial> pair = sample().run(Double.POSITIVE_INFINITY, "short", "hifi");
    assertThat(pair).allMatch(trial -> trial.planted() == 0 && trial.passed() == 0);
    assertThat(pair).allMatch(trial -> trial.found().qv().quoted().isBound());
  }

  private static GenomeTrial.Sample sample() throws IOException {
    return GenomeTrial.Sample.of(
        folder.resolve("genome.fa"), folder.resolve("sample"), "size=" + SIZE);
  }
}
