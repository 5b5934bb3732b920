package org.merq.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;

/** A draft with errors and gaps, a polished version that lost its end, and a perfect one. */
class ReportCommandTest {
  @TempDir static Path folder;
  private static String genome;
  private static String draft;
  private static String polished;

  @BeforeAll
  static void evaluate() throws IOException {
    Random random = new Random(3);
    genome = NaiveKmers.randomBases(random, 30_000);
    StringBuilder faulty = new StringBuilder(genome);
    for (int at = 100; at < genome.length(); at += 500) {
      faulty.setCharAt(at, at % 5000 == 100 ? 'N' : genome.charAt(at) == 'A' ? 'C' : 'A');
    }
    draft = faulty.toString();
    polished = genome.substring(0, 26_000);
    String circle = genome + genome.substring(0, 150);
    fasta(
        "reads",
        random
            .ints(8000, 0, genome.length())
            .mapToObj(at -> circle.substring(at, at + 150))
            .toList());
    fasta("draft", List.of(draft));
    fasta("polished", List.of(polished));
    fasta("perfect", List.of(genome));
    eval("a", "draft.fa", "--min-count", "2");
    eval("b", "polished.fa", "--min-count", "2");
  }

  @Test
  void showsWhatImprovedAndWhatGotWorse() throws IOException {
    Path out = folder.resolve("ab");
    MerqRun run = MerqRun.ok("report", folder.resolve("a"), folder.resolve("b"), "-o", out);

    assertThat(run.err()).doesNotContain("warning");
    assertThat(out.resolve("comparison.tsv"))
        .content(UTF_8)
        .startsWith("metric\ta: draft\tb: polished\tb: polished trend\n")
        .contains("\ngaps\t6\t0\tbetter\n", "\ntotal_length\t30000\t26000\tNA\n")
        .contains("\nscaffolds\t1\t1\tsame\n")
        .containsPattern("\ncompleteness\t9\\S+\t8\\S+\tworse\n")
        .containsPattern("\nqv_quoted\t\\S+\t\\S+\tbetter\n");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .containsPattern("can be compared(?s).*Better.*Contig N50: .*Worse.*Completeness: 9");
  }

  @Test
  void warnsOfAnotherKOrCutoffAndOfOtherReads() throws IOException {
    eval("c", "draft.fa", "--min-count", "3", "-k", "25");
    Path d = folder.resolve("d");
    Path perfect = folder.resolve("perfect.fa");
    MerqRun.ok("eval", perfect, folder.resolve("draft.fa"), "--min-count", 2, "-o", d);
    Path out = folder.resolve("acd");

    MerqRun run = MerqRun.ok("report", folder.resolve("a"), folder.resolve("c"), d, "-o", out);

    assertThat(run.err().lines().filter(line -> line.contains("warning")))
        .satisfiesExactly(
            line -> assertThat(line).contains("[different-k]", "a and c", "21 and 25"),
            line -> assertThat(line).contains("[different-cutoff]", "a and c"),
            line -> assertThat(line).contains("[different-reads]", "a and d"));
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains("not like for like", "d: do not use these numbers");
    assertThat(out.resolve("comparison.tsv"))
        .content(UTF_8)
        .containsPattern("\ncompleteness\t.*\tNA\tNA\n")
        .containsPattern("\ncontig_n50\t.*\tsame\tsame\n")
        .doesNotContain("better", "worse");
  }

  @Test
  void warnsWhenOnlyOneWasCheckedWithReads() {
    Path checked = eval("e", "draft.fa", "--min-count", "2", "--check-with", "reads.fa");

    assertThat(MerqRun.ok("report", folder.resolve("a"), checked, "-o", folder.resolve("ae")).err())
        .contains("[different-reads]", "--check-with");
  }

  @Test
  void keepsAnEvaluationsOwnReport() {
    Path a = folder.resolve("a");

    assertThat(MerqRun.of("report", a, folder.resolve("b"), "-o", a).code()).isEqualTo(2);
    assertThat(MerqRun.of("report", a, a, "-o", folder.resolve("aa")).code()).isEqualTo(2);
    assertThat(a.resolve("comparison.tsv")).doesNotExist();
  }

  @Test
  void versionsInOneRunCountTheReliableKmersGainedAndLost() throws IOException {
    Path out =
        eval(
            "v",
            "draft.fa",
            "polished.fa",
            "perfect.fa",
            "--relation",
            "versions",
            "--min-count",
            "2");

    List<String> later = List.of(polished, genome);
    for (int i = 0; i < later.size(); i++) {
      JsonObject row = Results.assembly(out, 1 + i);
      assertThat(row.get("reliable_gained").getAsInt()).isEqualTo(onlyIn(later.get(i), draft));
      assertThat(row.get("reliable_lost").getAsInt()).isEqualTo(onlyIn(draft, later.get(i)));
    }
    assertThat(Results.assembly(out, 0).has("reliable_lost")).isFalse();
    assertThat(Results.rows(out.resolve("comparison.tsv")).get(0))
        .containsExactly(
            "metric", "draft", "polished", "perfect", "polished trend", "perfect trend");
    assertThat(out.resolve("report.html")).content(UTF_8).contains("against draft", "and lost 0.");
  }

  /** Every k-mer of the genome is reliable at this depth, and no other. */
  private static int onlyIn(String one, String other) {
    return Sets.difference(Sets.intersection(kmers(one), kmers(genome)), kmers(other)).size();
  }

  private static Set<String> kmers(String sequence) {
    return NaiveKmers.count(List.of(sequence), 21).keySet();
  }

  private static void fasta(String name, List<String> sequences) throws IOException {
    Files.writeString(folder.resolve(name + ".fa"), NaiveKmers.fasta(sequences));
  }

  private static Path eval(String name, String... arguments) {
    Path out = folder.resolve(name);
    List<Object> words =
        new ArrayList<>(List.of("eval", folder.resolve("reads.fa"), "-p", 1, "-o", out));
    Stream.of(arguments)
        .forEach(word -> words.add(word.endsWith(".fa") ? folder.resolve(word) : word));
    MerqRun.ok(words.toArray());
    return out;
  }
}
