package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.api.Engine;
import org.merq.api.GenomeEstimate;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.summary.Values;
import org.merq.testkit.RandomSample;

/** Libraries, counters and repeats that would mislead the genome fit. */
class MisleadingSpectraTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int LENGTH = 150_000;

  @TempDir Path folder;
  private int runs;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void overlappingMatesGetAnIntervalThatHoldsTheHeterozygosity(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> pair = diploid(sample, 300_000, 0.001);
    List<String> mates = new ArrayList<>();
    for (int i = 0; i < 30_000; i++) {
      String insert =
          piece(sample, pair.get(i % 2), (int) Math.max(50, sample.random().nextGaussian(160, 45)));
      int length = Math.min(150, insert.length());
      mates.add(sample.mutate(insert.substring(0, length), 0.002));
      mates.add(sample.mutate(insert.substring(insert.length() - length), 0.002));
    }
    sample.write("reads.fa", mates);

    Values fit = profile(0, sample.file("reads.fa"));

    assertThat(fit.number("haploid_length")).isCloseTo(300_000, withinPercentage(3));
    List<Double> interval = fit.group("intervals").numbers("heterozygosity");
    assertThat(divergence(pair)).isBetween(interval.get(0), interval.get(1));
    assertThat(interval.get(1)).isLessThan(0.005);
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void repeatedErrorsAreNeitherGenomeNorContaminant(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> pair = diploid(sample, LENGTH, 0.005);
    // Some reads twice, all reads twice, and some three times.
    int copies = seed % 3 == 0 ? 3 : 2;
    double share = seed % 3 == 2 ? 1 : 0.55;
    List<String> reads = new ArrayList<>();
    for (int i = 0; i < 26 * LENGTH / 150; i++) {
      String read = sample.mutate(piece(sample, pair.get(i % 2), 150), 0.002);
      reads.addAll(Collections.nCopies(sample.random().nextDouble() < share ? copies : 1, read));
    }
    sample.write("reads.fa", reads);

    Values fit = profile(0, sample.file("reads.fa"));

    assertThat(fit.text("status")).isEqualTo("ok");
    assertThat(codes(fit)).isEmpty();
    assertThat(fit.number("haploid_length")).isCloseTo(LENGTH, withinPercentage(3));
    List<Double> interval = fit.group("intervals").numbers("heterozygosity");
    assertThat(divergence(pair)).isBetween(interval.get(0), interval.get(1));
    assertThat(fit.number("error_crossover")).isBetween(copies + 1.0, 4.0 * copies);
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void tagsAndTranscriptsAreNoWholeGenome(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> pair = diploid(sample, LENGTH, 0.01);
    List<String> tags = new ArrayList<>();
    List<String> transcripts = new ArrayList<>();
    for (int at = 0; at < LENGTH; at += 500) {
      for (int i = (int) (50 * Math.exp(sample.random().nextGaussian(0, 0.4))); i > 0; i--) {
        tags.add(sample.mutate("TGCAG" + pair.get(i % 2).substring(at, at + 120), 0.002));
      }
    }
    for (int at = 0; at < LENGTH; at += 2500) {
      for (int i = (int) (300 * Math.exp(sample.random().nextGaussian(0, 1.5))); i > 0; i--) {
        String transcript = pair.get(i % 2).substring(at, at + 2000) + "A".repeat(40);
        transcripts.add(sample.mutate(piece(sample, transcript, 150), 0.002));
      }
    }
    sample.write("tags.fa", tags);
    sample.write("rna.fa", transcripts);

    for (String library : List.of("tags.fa", "rna.fa")) {
      Values fit = profile(1, sample.file(library));
      assertThat(codes(fit)).containsExactly("not-whole-genome");
      assertThat(fit.text("reason")).contains(library.equals("rna.fa") ? "RNA" : "restriction");
      assertThat(fit.has("haploid_length") || fit.has("heterozygosity")).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void anAmplifiedLibraryGivesNoFigure(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> pair = diploid(sample, 300_000, 0.005);
    List<String> reads = new ArrayList<>();
    for (int at = 0; at + 11_000 < 300_000; at += 5000) {
      for (int i = (int) (30 * Math.exp(sample.random().nextGaussian(0, 0.5))); i > 0; i--) {
        reads.add(
            sample.mutate(piece(sample, pair.get(i % 2).substring(at, at + 11_000), 6000), 0.001));
      }
    }
    sample.write("reads.fa", reads);

    Values fit = profile(0, sample.file("reads.fa"));

    assertThat(codes(fit)).containsExactly("uneven-depth");
    assertThat(fit.has("haploid_length") || fit.has("heterozygosity")).isFalse();
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void cappedAndCompressedCountsGiveNoSize(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    String array = sample.dna(500, 0.4).repeat(60);
    List<String> pair =
        diploid(sample, 60_000, 0.005).stream()
            .map(one -> one.substring(0, 30_000) + array + one.substring(30_000))
            .toList();
    sample.reads("reads.fa", 20, pair);
    sample.write("asm.fa", pair.subList(0, 1));
    Path whole = sample.file("whole.kdb");
    Path capped = sample.file("capped.kdb");
    Path compressed = sample.file("compressed.kdb");
    MerqRun.ok("count", sample.file("reads.fa"), "-o", whole);
    MerqRun.ok("count", sample.file("reads.fa"), "--compress", "-o", compressed);
    String dump =
        Pattern.compile("\\d{3,}")
            .matcher(MerqRun.ok("dump", whole).out())
            .replaceAll(count -> "" + Math.min(255, Long.parseLong(count.group())));
    MerqRun.ok("import", Files.writeString(sample.file("capped.txt"), dump), "-o", capped);

    assertThat(library(whole).nuclearLength()).isCloseTo(90_000, withinPercentage(3));
    for (Values fit : List.of(profile(0, capped), eval(capped, sample.file("asm.fa")))) {
      assertThat(fit.has("haploid_length") || fit.has("nuclear_length")).isFalse();
      assertThat(fit.text("reason")).contains("beyond multiplicity 255");
      assertThat(fit.number("heterozygosity")).isCloseTo(0.005, withinPercentage(30));
    }
    for (Values fit : List.of(profile(0, compressed), eval(compressed, sample.file("asm.fa")))) {
      assertThat(fit.has("haploid_length") || fit.has("heterozygosity")).isFalse();
    }
    assertThat(library(compressed).haploidLength()).isNaN();
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void youngTransposonsAreNuclearAndAnOrganelleIsNot(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    String terminal = sample.dna(300, 0.4);
    String element = terminal + sample.dna(8000, 0.4) + terminal;
    List<String> flanks = Stream.generate(() -> sample.dna(10_000, 0.4)).limit(10).toList();
    String genome = String.join(element, flanks);
    sample.reads("nuclear.fa", 20, List.of(genome, sample.mutate(genome, 0.003)));
    sample.reads("organelle.fa", 150, List.of(RandomSample.circle(sample.dna(15_000, 0.3))));
    sample.write("lacking.fa", flanks);
    sample.write("collapsed.fa", Stream.concat(flanks.stream(), Stream.of(element)).toList());
    Path reads = sample.file("reads.kdb");
    MerqRun.ok("count", sample.file("nuclear.fa"), sample.file("organelle.fa"), "-o", reads);

    assertThat(library(reads).nuclearLength()).isCloseTo(genome.length(), withinPercentage(5));
    for (String assembly : List.of("lacking.fa", "collapsed.fa")) {
      assertThat(eval(reads, sample.file(assembly)).number("nuclear_length"))
          .as(assembly)
          .isCloseTo(genome.length(), withinPercentage(5));
    }
  }

  @Test
  void anAssemblyGivesNoProfileAndNorDoesAnOrganelleAboveThinReads() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    List<String> pair = diploid(sample, 300_000, 0.005);
    sample.write("asm.fa", pair);
    sample.reads("nuclear.fa", 0.7, pair);
    sample.reads("organelle.fa", 40, List.of(RandomSample.circle(sample.dna(16_000, 0.3))));
    MerqRun.ok("count", sample.file("asm.fa"), "-o", sample.file("asm.kdb"));
    MerqRun.ok(
        "count",
        sample.file("nuclear.fa"),
        sample.file("organelle.fa"),
        "-o",
        sample.file("skim.kdb"));

    assertThat(library(sample.file("asm.kdb")).reason()).contains("as in an assembly");
    assertThat(library(sample.file("skim.kdb")).haploidLength()).isNaN();
  }

  private static List<String> diploid(RandomSample sample, int length, double heterozygosity) {
    String first = sample.dna(length, 0.4);
    return List.of(first, sample.mutate(first, heterozygosity));
  }

  private static double divergence(List<String> pair) {
    return IntStream.range(0, pair.get(0).length())
        .map(at -> pair.get(0).charAt(at) == pair.get(1).charAt(at) ? 0 : 1)
        .average()
        .orElseThrow();
  }

  private static String piece(RandomSample sample, String bases, int length) {
    int start = sample.random().nextInt(bases.length() - length);
    return bases.substring(start, start + length);
  }

  private static List<String> codes(Values fit) {
    return fit.groups("warnings").stream().map(warning -> warning.text("code")).toList();
  }

  private Values profile(int exitCode, Path input) throws IOException {
    Path out = folder.resolve("out" + runs++);
    MerqRun run = MerqRun.of("profile", input, "-o", out);
    assertThat(run.code()).as(run.err()).isEqualTo(exitCode);
    return new Values(
        JsonParser.parseString(Files.readString(out.resolve("profile.json"))).getAsJsonObject());
  }

  private Values eval(Path reads, Path assembly) throws IOException {
    Path out = folder.resolve("out" + runs++);
    MerqRun.ok("eval", reads, assembly, "--skip", "plots", "-o", out);
    return new Values(Results.summary(out)).group("profile");
  }

  private GenomeEstimate library(Path database) {
    try (Engine engine = new Engine(1, 256L << 20, folder)) {
      return engine.profile(database);
    }
  }
}
