package org.merq.cli.trio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.merq.cli.tools.Records.fastq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.tools.Records;
import org.merq.testkit.NaiveKmers;

class BinCommandTest {
  @TempDir Path folder;

  private final Random random = new Random(7);
  private final String mother = NaiveKmers.randomBases(random, 1020);
  private final String father = NaiveKmers.randomBases(random, 320);

  @Test
  void longNoisyReadsGoToTheirParent() throws IOException {
    String ancestor = NaiveKmers.randomBases(random, 200_000);
    List<String> haplotypes = Stream.generate(() -> mutate(ancestor, 0.0005)).limit(4).toList();
    write("mother.fa", NaiveKmers.fasta(haplotypes.subList(0, 2)));
    write("father.fa", NaiveKmers.fasta(haplotypes.subList(2, 4)));
    MerqRun.ok(
        "calc", "difference", path("mother.fa"), path("father.fa"), "output", path("mat.kdb"));
    MerqRun.ok(
        "calc", "difference", path("father.fa"), path("mother.fa"), "output", path("pat.kdb"));
    StringBuilder reads = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      int start = random.nextInt(ancestor.length() - 10_000);
      String bases = mutate(haplotypes.get(i % 2 * 2).substring(start, start + 10_000), 0.005);
      String name = (i % 2 == 0 ? "maternal" : "paternal") + "-" + i;
      reads.append(fastq(name, random.nextBoolean() ? bases : NaiveKmers.reverseComplement(bases)));
    }
    Path file = write("reads.fq", reads.toString());

    MerqRun run =
        MerqRun.ok("bin", "--hapmers", path("mat.kdb"), path("pat.kdb"), file, "-o", path("bins"));

    List<String> all = new ArrayList<>(Records.ofFastq(path("bins/unassigned.fq.gz")));
    for (String parent : List.of("maternal", "paternal")) {
      List<String> binned = Records.ofFastq(path("bins/" + parent + ".fq.gz"));
      assertThat(binned.stream().filter(read -> read.startsWith("@" + parent)).count())
          .isGreaterThan(297);
      all.addAll(binned);
    }
    assertThat(new HashSet<>(all))
        .hasSameSizeAs(all)
        .isEqualTo(new HashSet<>(Records.ofFastq(file)));
    assertThat(run.err()).doesNotContain("warning");
  }

  /** The mother has 1,000 markers and the father 300. */
  @ParameterizedTest
  @CsvSource({
    "9,3,--per-read,paternal",
    "10,3,--per-read,unassigned",
    "11,3,--per-read,maternal",
    "0,0,--per-read,unassigned",
    "1,0,--per-read,maternal",
    "1,0,--min-markers=2,unassigned",
    "20,3,--min-ratio=2,unassigned",
    "21,3,--min-ratio=2,maternal"
  })
  void markersAreScaledByTheSizeOfTheirSet(int maternal, int paternal, String option, String bin)
      throws IOException {
    String read =
        ">r\n"
            + mother.substring(0, 20 + maternal)
            + "N\n"
            + father.substring(0, 20 + paternal)
            + "\n";

    bin(write("r.fa", read), option, "--no-gzip");

    assertThat(Results.text(path("bins/" + bin + ".fa"))).isEqualTo(read);
  }

  @Test
  void matesGoTogetherAndAreSummedUp() throws IOException {
    String neutral = "ACGT".repeat(10);
    Path one = write("r_1.fq", fastq("a/1", neutral) + fastq("b/1", mother.substring(0, 21)));
    Path two =
        write(
            "r_2.fq",
            fastq("a/2", mother.substring(0, 30)) + fastq("b/2", father.substring(0, 25)));

    assertThat(bin(one, two, "--per-read").out())
        .containsPattern("maternal +2 reads +70 bases +60.3%");

    assertThat(Results.text(path("bins/maternal_1.fq.gz"))).isEqualTo(fastq("a/1", neutral));
    assertThat(Results.text(path("bins/paternal_2.fq.gz")))
        .isEqualTo(fastq("b/2", father.substring(0, 25)));
    assertThat(Results.text(path("bins/unassigned_1.fq.gz"))).isEmpty();
    assertThat(Files.readString(path("bins/bins.tsv")))
        .endsWith(
            "maternal\t2\t70\t0.603448\t10\t0\t0\npaternal\t2\t46\t0.396552\t1\t5\t2\nunassigned\t0\t0\t0\t0\t0\t0\n");
    assertThat(Files.readString(path("bins/reads.tsv")))
        .endsWith("bin\na/1\t70\t10\t0\tmaternal\nb/1\t46\t1\t5\tpaternal\n");
  }

  @ParameterizedTest
  @CsvSource({"0,0,few-reads-assigned", "30,0,uneven-bins"})
  void warnsOfAnOutcomeUnlikeATrios(int maternal, int paternal, String code) throws IOException {
    String read = mother.substring(0, maternal) + "N" + father.substring(0, paternal);

    bin(write("r.fa", NaiveKmers.fasta(Collections.nCopies(100, read))));

    assertThat(Files.readString(path("bins/bins.json"))).contains(code);
  }

  @Test
  void markersThatTheReadsMixAreRefusedUnlessTheUserSetsARatio() throws IOException {
    String read = mother.substring(0, 60) + "N" + father.substring(0, 40);
    Path reads = write("r.fa", NaiveKmers.fasta(Collections.nCopies(100, read)));
    assertThat(bin(reads, "--min-ratio", 2).err()).contains("[mixed-reads]");

    MerqRun run =
        MerqRun.of("bin", "--hapmers", path("mat.fa"), path("pat.fa"), reads, "-o", path("mixed"));

    assertThat(run.err()).contains("error: the reads mix both parents' markers");
    assertThat(path("mixed")).doesNotExist();
  }

  @Test
  void refusesOneParentGivenTwice() throws IOException {
    Path markers = write("mat.fa", ">m\n" + mother);

    MerqRun run =
        MerqRun.of(
            "bin", "--hapmers", markers, markers, write("r.fa", ">r\nACGT"), "-o", path("bins"));

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("given twice");
    assertThat(path("bins")).doesNotExist();
  }

  private MerqRun bin(Object... arguments) throws IOException {
    Stream<Object> common =
        Stream.of(
            "bin",
            "-o",
            path("bins"),
            "--hapmers",
            write("mat.fa", ">m\n" + mother),
            write("pat.fa", ">p\n" + father));
    return MerqRun.ok(Stream.concat(common, Stream.of(arguments)).toArray());
  }

  private String mutate(String bases, double rate) {
    char[] letters = bases.toCharArray();
    random
        .ints(Math.round(rate * letters.length), 0, letters.length)
        .forEach(
            at ->
                letters[at] = "ACGTACG".charAt("ACGT".indexOf(letters[at]) + random.nextInt(1, 4)));
    return new String(letters);
  }

  private Path path(String name) {
    return folder.resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(path(name), text);
  }
}
