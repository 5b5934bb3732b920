package org.merq.copies;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.evidence.Assemblies;
import org.merq.evidence.EvidenceJoin;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.source.Sources;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

class GcBiasTest {
  @TempDir Path folder;
  private RandomSample sample;
  private String genome;

  @BeforeEach
  void makeAGenomeOfIsochores() throws IOException {
    sample = new RandomSample(folder, 1);
    genome =
        IntStream.range(0, 80)
            .mapToObj(unused -> sample.dna(2500, sample.random().nextDouble(0.2, 0.5)))
            .collect(Collectors.joining());
  }

  @Test
  void theCurveIsTheSequencersOwn() throws IOException {
    survey(
        new Sequencer(150, 0.002, 0, 8),
        List.of(genome),
        List.of(genome),
        (bias, set) -> {
          for (double gc : new double[] {0.24, 0.3, 0.48}) {
            double planted = Math.exp(-Math.pow((gc - 0.4) * 8, 2) / 2);
            assertThat(bias.factor(gc) / bias.factor(0.4)).isCloseTo(planted, within(0.06));
          }
          LocalDepth local = bias.along(set);
          assertThat(
                  IntStream.range(0, genome.length())
                      .mapToDouble(at -> local.factor(0, at))
                      .average()
                      .orElseThrow())
              .isCloseTo(1, within(0.01));
        });
  }

  @Test
  void aDeepSequenceOfOtherGcIsNoBias() throws IOException {
    String cobiont = sample.dna(40_000, 0.6);
    survey(
        Sequencer.SHORT,
        List.of(genome, cobiont, cobiont),
        List.of(genome, cobiont),
        (bias, set) -> assertThat(bias.matters()).isFalse());
  }

  @Test
  void windowsWeighBasesByTheirDistanceAndEndWithTheirSequence() throws IOException {
    String gapped =
        genome.substring(0, 33_000).toLowerCase(Locale.ROOT)
            + "N".repeat(90)
            + genome.substring(33_000, 66_001);
    List<String> sequences = List.of("GC".repeat(50), gapped, "AT".repeat(50));
    survey(
        Sequencer.SHORT,
        List.of(genome.substring(0, 1000)),
        sequences,
        (bias, set) -> {
          GcWindows windows = new GcWindows(set);
          assertThat(windows.around(0, 70, 256)).isOne();
          for (int at : new int[] {66_060, 0, 32_767, 32_768, 33_100, 65_536}) {
            for (int reach : DepthSample.REACHES) {
              assertThat(windows.around(1, at, reach))
                  .isCloseTo(naiveGc(gapped, at + 10, reach), within(1e-9));
            }
          }
          assertThat(windows.around(2, 0, 256)).isZero();
        });
  }

  private static double naiveGc(String bases, int centre, int reach) {
    double strong = 0;
    double all = 0;
    for (int at = 0; at < bases.length(); at++) {
      int weight = Math.max(0, reach / 32 - Math.abs(at / 32 - centre / 32));
      all += "ACGTacgt".indexOf(bases.charAt(at)) >= 0 ? weight : 0;
      strong += "CGcg".indexOf(bases.charAt(at)) >= 0 ? weight : 0;
    }
    return strong / all;
  }

  private void survey(
      Sequencer sequencer,
      List<String> molecules,
      List<String> assembly,
      BiConsumer<GcBias, SequenceSet> check)
      throws IOException {
    Path reads = sample.file("reads.fa");
    sequencer.write(reads, molecules.stream().map(m -> m.getBytes(US_ASCII)).toList(), 25, 1);
    sample.write("asm.fa", assembly);
    try (Job job = new Job(1, 1 << 27, folder, Monitor.SILENT);
        var database = new Sources(OptionalInt.empty(), false, null, System.in).open(reads, job);
        var loaded =
            Assemblies.load(
                SequenceInput.of(sample.file("asm.fa")), List.of("asm"), database.spec(), job);
        var join = EvidenceJoin.join(database, List.of(), loaded, 4, () -> kmers -> {}, job)) {
      check.accept(
          DepthSurvey.of(join, loaded.sets(), Relation.SINGLE, job).bias(), loaded.sets().get(0));
    }
  }
}
