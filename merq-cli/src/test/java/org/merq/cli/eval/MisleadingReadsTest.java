package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.AwkwardSample;
import org.merq.testkit.RandomSample;

/** Flawless assemblies, with reads or company that could make them look flawed. */
class MisleadingReadsTest {
  private static final List<String> CODES =
      List.of("pooled-reads", "hi-c-reads", "repeated-reads", "unsupported-sequences");

  @TempDir static Path inputs;
  private static RandomSample sample;
  private static List<String> pair;

  @TempDir Path out;

  @BeforeAll
  static void simulate() throws IOException {
    sample = new RandomSample(inputs, 7);
    pair = sample.haplotypes(150_000, 0.01, 2);
    sample.write("hap1.fa", pair.subList(0, 1));
    sample.reads("one.fa", 6, pair);
    sample.reads("two.fa", 6, pair);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aForeignContigIsNamedAndLeavesTheAccuracyUngraded(int seed) throws IOException {
    Path cobionts = AwkwardSample.COBIONTS.folder(seed);
    JsonObject assembly =
        evaluate(cobionts.resolve("with-foreign.fa"), cobionts.resolve("reads.fa"));
    assertThat(warnings()).containsExactly("unsupported-sequences");
    assertThat(Results.summary(out).get("warnings").toString()).doesNotContain("divergent-reads");
    assertThat(assembly.get("qv").getAsDouble()).isLessThan(30);
    assertThat(grade()).isEqualTo("unknown");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPoolIsNamedAndGetsNoEditAndNoQv(int seed) throws IOException {
    Path pool = AwkwardSample.POOL.folder(seed);
    JsonObject assembly = evaluate(pool.resolve("asm.fa"), pool.resolve("reads.fa"));
    assertThat(warnings()).containsExactly("pooled-reads");
    assertThat(assembly.get("located_errors").isJsonNull()).isTrue();
    assertThat(assembly.get("qv_quoted").isJsonNull()).isTrue();
    assertThat(Results.text(out.resolve("tracks/asm.errors.vcf.gz"))).doesNotContain("\tPASS\t");
    assertThat(grade()).isEqualTo("unknown");
  }

  @Test
  void aSequenceThatNoReadSupportsIsNamedAndTheQvIsAlsoGivenWithoutIt() throws IOException {
    String flawed = sample.mutate(pair.get(0), 0.0002);
    sample.write("alone.fa", List.of(flawed));
    sample.write("with-foreign.fa", List.of(flawed, sample.dna(8000, 0.4)));
    Path[] reads = {sample.file("one.fa"), sample.file("two.fa")};
    double alone = evaluate(sample.file("alone.fa"), reads).get("qv").getAsDouble();
    assertThat(warnings()).isEmpty();

    JsonObject assembly = evaluate(sample.file("with-foreign.fa"), reads);
    assertThat(warnings()).containsExactly("unsupported-sequences");
    assertThat(Results.summary(out).get("warnings").toString()).contains("8,000 bases: s1.");
    assertThat(assembly.get("qv").getAsDouble()).isLessThan(alone - 5);
    assertThat(assembly.get("qv_supported_sequences").getAsDouble()).isEqualTo(alone);
    assertThat(grade()).isEqualTo("unknown");
  }

  @ParameterizedTest
  @CsvSource({"2, 2, false", "2, 1, false", "3, 1, true"})
  void readsJoinedTwiceInventNoEditAndThreeTimesAreNamed(int first, int second, boolean named)
      throws IOException {
    String one = Files.readString(sample.file("one.fa"));
    String two = Files.readString(sample.file("two.fa"));
    Path joined =
        Files.writeString(sample.file("joined.fa"), one.repeat(first) + two.repeat(second));

    JsonObject assembly = evaluate(sample.file("hap1.fa"), joined);

    assertThat(warnings()).isEqualTo(named ? List.of("repeated-reads") : List.of());
    assertThat(Results.text(out.resolve("tracks/hap1.errors.vcf.gz"))).doesNotContain("\tPASS\t");
    assertThat(assembly.get("qv_quoted_is_bound").toString()).isEqualTo(named ? "null" : "true");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void duplicateReadsAndOverlappingMatesInventNoError(boolean mates) throws IOException {
    var random = new SplittableRandom(8);
    List<String> reads = new ArrayList<>();
    while (reads.size() < 14_000) {
      String haplotype = pair.get(random.nextInt(2));
      int at = random.nextInt(haplotype.length() - 200);
      int copies = !mates && random.nextInt(3) == 0 ? 2 : 1;
      reads.addAll(Collections.nCopies(copies, haplotype.substring(at, at + 150)));
      if (mates) {
        int mate = at + random.nextInt(50);
        reads.add(haplotype.substring(mate, mate + 150));
      }
    }
    reads.replaceAll(read -> sample.mutate(read, 0.002));
    sample.write("duplicated.fa", reads);
    JsonObject assembly = evaluate(sample.file("hap1.fa"), sample.file("duplicated.fa"));
    assertThat(assembly.get("assembly_only_kmers").getAsInt()).isGreaterThan(100);
    assertThat(assembly.get("located_errors").getAsInt()).isLessThanOrEqualTo(1);
    assertThat(assembly.get("safe_edits").getAsInt()).isZero();
    assertThat(assembly.get("qv_quoted_is_bound").getAsBoolean()).isTrue();
  }

  @Test
  void hiCReadsAreNamed() throws IOException {
    var random = new SplittableRandom(9);
    String genome = pair.get(0);
    List<String> reads = new ArrayList<>();
    while (reads.size() < 30_000) {
      int one = genome.indexOf("GATC", 300 + random.nextInt(genome.length()));
      int other = genome.indexOf("GATC", random.nextInt(genome.length()));
      if (one > 0 && other > 0 && other < genome.length() - 300) {
        String ligated =
            genome.substring(one - 300, one + 4) + genome.substring(other, other + 300);
        int at = random.nextInt(ligated.length() - 150);
        reads.add(sample.mutate(ligated.substring(at, at + 150), 0.002));
      }
    }
    sample.write("hi-c.fa", reads);
    evaluate(sample.file("hap1.fa"), sample.file("hi-c.fa"));
    assertThat(warnings()).contains("hi-c-reads");
    assertThat(grade()).isEqualTo("unknown");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 10})
  void thinReadsNeverCallThreeQuartersOfAGenomeComplete(int depth) throws IOException {
    sample.reads("thin.fa", depth / 2.0, pair);
    sample.write(
        "three-quarters.fa", List.of(pair.get(0).substring(0, pair.get(0).length() * 3 / 4)));

    JsonObject assembly = evaluate(sample.file("three-quarters.fa"), sample.file("thin.fa"));

    JsonElement completeness = assembly.get("completeness");
    assertThat(completeness.isJsonNull() || completeness.getAsDouble() < 80)
        .as("%s", completeness)
        .isTrue();
    assertThat(Results.summary(out).getAsJsonObject("grades").get("completeness").getAsString())
        .isIn("unknown", "poor");
    assertThat(Results.rows(out.resolve("checklist.tsv")))
        .filteredOn(row -> row.contains("completeness"))
        .isNotEmpty()
        .noneMatch(row -> row.contains("met"));
  }

  @Test
  void anotherIndividualsReadsEditNothingUnlessAsked() throws IOException {
    String other = sample.mutate(pair.get(0), 0.005);
    sample.reads("other.fa", 30, List.of(other));
    evaluate(sample.file("hap1.fa"), sample.file("other.fa"));

    MerqRun run = MerqRun.ok("fix", out, "-o", out.resolve("fixed"));
    assertThat(run.err()).contains("[edits-withheld]", "divergent-reads");
    assertThat(Results.fasta(out.resolve("fixed/hap1.fa"))).containsValue(pair.get(0));

    MerqRun.ok("fix", out, "--edits", "-o", out.resolve("asked"));
    assertThat(Results.fasta(out.resolve("asked/hap1.fa"))).doesNotContainValue(pair.get(0));
  }

  private JsonObject evaluate(Path assembly, Path... reads) throws IOException {
    MoreFiles.deleteDirectoryContents(out);
    List<Object> args = new ArrayList<>(List.of("eval", assembly, "-o", out));
    for (Path file : reads) {
      args.addAll(List.of("--reads", file));
    }
    MerqRun.ok(args.toArray());
    return Results.assembly(out, 0);
  }

  private List<String> warnings() throws IOException {
    String raised = Results.summary(out).get("warnings").toString();
    return CODES.stream().filter(code -> raised.contains('"' + code + '"')).toList();
  }

  private String grade() throws IOException {
    return Results.summary(out).getAsJsonObject("grades").get("accuracy").getAsString();
  }
}
