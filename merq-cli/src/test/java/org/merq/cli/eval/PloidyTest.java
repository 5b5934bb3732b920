package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.api.EvaluationOptions;
import org.merq.cli.MerqRun;
import org.merq.testkit.RandomSample;

/** The commands find the ploidy of reads by themselves. */
class PloidyTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int LENGTH = 100_000;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void aTriploidIsProfiledAndEvaluatedAsOne(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    String ancestor = sample.dna(LENGTH, 0.4);
    List<String> three = Stream.generate(() -> sample.mutate(ancestor, 0.004)).limit(3).toList();
    Path reads = count(sample, 15, three);
    double differing =
        (double)
                IntStream.range(0, LENGTH)
                    .filter(
                        at ->
                            three.stream()
                                .anyMatch(one -> one.charAt(at) != three.get(0).charAt(at)))
                    .count()
            / LENGTH;
    for (int i = 0; i < 3; i++) {
      // Ten errors, at other places in each: QV 40.
      StringBuilder flawed = new StringBuilder(three.get(i));
      for (int at = 1000 * (i + 1); at < LENGTH; at += 10_000) {
        flawed.setCharAt(at, ancestor.charAt(at) == 'A' ? 'C' : 'A');
      }
      sample.write("hap" + i + ".fa", List.of(flawed.toString()));
    }

    JsonObject profile = run("profile.json", "profile", reads);
    JsonObject summary =
        run(
            "summary.json",
            "eval",
            reads,
            sample.file("hap0.fa"),
            sample.file("hap1.fa"),
            sample.file("hap2.fa"),
            "--skip",
            "plots");

    for (JsonObject fit : List.of(profile, summary.getAsJsonObject("profile"))) {
      assertThat(fit.get("status").getAsString()).isEqualTo("ok");
      assertThat(fit.get("ploidy").getAsInt()).isEqualTo(3);
      assertThat(fit.get("reason").getAsString()).contains("ploidy of 3");
      assertThat(fit.get("haploid_length").getAsDouble()).isCloseTo(LENGTH, withinPercentage(2));
      assertThat(fit.get("heterozygosity").getAsDouble()).isCloseTo(differing, withinPercentage(8));
    }
    assertThat(summary.get("relation").getAsString()).isEqualTo("haplotypes");
    assertThat(summary.getAsJsonArray("warnings")).isEmpty();
    for (String grade : List.of("completeness", "copy_number")) {
      assertThat(summary.getAsJsonObject("grades").get(grade).getAsString()).isEqualTo("excellent");
    }
    assertThat(summary.getAsJsonObject("combined").get("qv_adjusted").getAsDouble())
        .isCloseTo(40, within(1.0));

    sample.write("polished.fa", three.subList(0, 1));
    for (String other : List.of("hap1.fa", "polished.fa")) {
      Evaluated two =
          Evaluated.of(
              new EvaluationOptions(
                  List.of(reads), List.of(sample.file("hap0.fa"), sample.file(other))),
              folder);
      assertThat(two.json().get("relation").getAsString())
          .isEqualTo(other.equals("hap1.fa") ? "haplotypes" : "versions");
    }
  }

  @Test
  void theParaloguesOfADiploidDoNotRaiseIt() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String unique = sample.dna(LENGTH, 0.4);
    String ancestor = unique + sample.mutate(unique.substring(0, LENGTH / 4), 0.01);
    Path reads =
        count(
            sample, 18, List.of(sample.mutate(ancestor, 0.0005), sample.mutate(ancestor, 0.0005)));

    JsonObject smudge = run("smudge.json", "smudge", reads);

    assertThat(
            smudge
                .getAsJsonArray("smudges")
                .get(0)
                .getAsJsonObject()
                .get("structure")
                .getAsString())
        .isEqualTo("AABB");
    assertThat(smudge.get("ploidy").getAsInt()).isEqualTo(2);
    assertThat(run("profile.json", "profile", reads).get("ploidy").getAsInt()).isEqualTo(2);
  }

  @Test
  void theRepeatsOfADivergentTetraploidHaveMoreThanFourCopies() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String unit = sample.dna(500, 0.4);
    String ancestor = sample.dna(LENGTH / 2, 0.4);
    List<String> four =
        Stream.generate(() -> sample.mutate(ancestor, 0.02) + unit.repeat(4)).limit(4).toList();
    Path reads = count(sample, 30, four);
    sample.write("asm.fa", four.subList(0, 1));

    List<String> bed =
        MerqRun.ok("lookup", reads, sample.file("asm.fa"), "--repeats").out().lines().toList();

    assertThat(bed).singleElement().asString().matches("s0\t(4999\\d|50000)\t52000");
  }

  private Path count(RandomSample sample, double depth, List<String> haplotypes)
      throws IOException {
    sample.reads("reads.fa", depth, haplotypes);
    MerqRun.ok("count", "-k", 21, sample.file("reads.fa"), "-o", sample.file("reads.kdb"));
    return sample.file("reads.kdb");
  }

  private JsonObject run(String result, Object... args) throws IOException {
    Path out = folder.resolve(args[0].toString());
    MerqRun.ok(Stream.concat(Stream.of(args), Stream.of("-o", out)).toArray());
    return JsonParser.parseString(Files.readString(out.resolve(result))).getAsJsonObject();
  }
}
