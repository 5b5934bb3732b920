package org.merq.cli.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes random plans over an evaluation's own, and holds what fix makes of them to the truth. */
class WrongPlansTest {
  private static final int LENGTH = 120_000;
  private static final int PLANS = 20;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.02})
  void everyRemovalThatLosesSequenceIsTakenBackAndSafeOnesAreMade(double heterozygosity)
      throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 7, LENGTH, heterozygosity);
    List<int[]> spans =
        List.of(
            new int[] {0, 50_000},
            new int[] {40_000, 90_000},
            new int[] {90_000, LENGTH},
            new int[] {10_000, 25_000},
            new int[] {15_000, 45_000},
            new int[] {80_000, 100_000});
    genome.evaluate(
        IntStream.range(0, spans.size())
            .mapToObj(i -> genome.haplotypes.get(i % 2).substring(spans.get(i)[0], spans.get(i)[1]))
            .toList(),
        "--skip=plots");
    SplittableRandom random = genome.sample.random();
    int harmful = 0;

    for (int plan = 0; plan < PLANS; plan++) {
      BitSet left = new BitSet();
      StringBuilder track = new StringBuilder();
      for (int i = 0; i < spans.size(); i++) {
        int length = spans.get(i)[1] - spans.get(i)[0];
        // From a hundred bases to all, evenly on a logarithmic scale.
        int cut =
            random.nextInt(3) > 0
                ? 0
                : (int) Math.min(length, 100 * Math.pow(1000, random.nextDouble()));
        int from = random.nextBoolean() ? 0 : length - cut;
        left.set(spans.get(i)[0] + (from == 0 ? cut : 0), spans.get(i)[1] - (from == 0 ? 0 : cut));
        if (cut > 0) {
          track.append(
              "s%d\t%d\t%d\toverlap\t0\t+\tdrop\ts0\t0\t1\t0\n".formatted(i, from, from + cut));
        }
      }
      Files.writeString(folder.resolve("out/tracks/asm.purge.bed"), track);

      String messages = genome.fix("--purge").err();

      boolean loses = left.cardinality() < LENGTH;
      harmful += loses ? 1 : 0;
      assertThat(genome.score().lacking()).as(track.toString()).isZero();
      assertThat(messages.contains("[changes-taken-back]")).as(track.toString()).isEqualTo(loses);
    }
    assertThat(harmful).isBetween(5, PLANS - 5);
  }

  @Test
  void editsOfTrueBasesAreTakenBack() throws IOException {
    TrueGenome genome = TrueGenome.diploid(folder, 7, 60_000, 0.002);
    String truth = genome.haplotypes.get(0);
    genome.evaluate(List.of(truth), "--skip=plots");
    SplittableRandom random = genome.sample.random();
    try (Writer vcf =
        new OutputStreamWriter(
            new GZIPOutputStream(
                Files.newOutputStream(folder.resolve("out/tracks/asm.errors.vcf.gz"))),
            US_ASCII)) {
      for (int at = 500; at < truth.length() - 500; at += 1000) {
        String old = truth.substring(at, at + 1 + random.nextInt(3) * random.nextInt(60));
        String wrong =
            (old.charAt(0) == 'A' ? "C" : "A") + genome.sample.dna(random.nextInt(3), 0.5);
        vcf.write("s0\t%d\t.\t%s\t%s\t.\tPASS\tTYPE=complex\n".formatted(at + 1, old, wrong));
      }
    }

    assertThat(genome.fix().err())
        .contains("0 edits", "0 k-mers of the genome lost, 59 changes taken back");
    assertThat(genome.fixed()).containsValue(truth);
  }
}
