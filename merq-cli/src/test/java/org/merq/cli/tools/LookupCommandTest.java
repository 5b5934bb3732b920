package org.merq.cli.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.merq.cli.tools.Records.fastq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;

class LookupCommandTest {
  @TempDir Path folder;

  private final Random random = new Random(6);
  private final String known = NaiveKmers.randomBases(random, 50);
  private final String foreign = NaiveKmers.randomBases(random, 50);
  private Path database;

  @BeforeEach
  void writeDatabase() throws IOException {
    database = write("known.fa", ">known\n" + known + "\n");
  }

  @Test
  void eachOptionChoosesItsOutput() throws IOException {
    Path tiny = write("tiny.fa", ">d\nAAAACC\n");
    Path query = write("query.fa", ">q one\r\ngttt\r\nNCCC\r\n>empty\r\n");
    Function<String, String> out =
        options ->
            MerqRun.ok(
                    Stream.concat(
                            Stream.of("lookup", "-k", 3, tiny, query),
                            Stream.of(options.split(" ")))
                        .toArray())
                .out();

    assertThat(out.apply("-q"))
        .endsWith(
            "median_count\nq\t8\t3\t2\t0.666667\t4\t1.00\t1\nempty\t0\t0\t0\tNA\t0\tNA\tNA\n");
    assertThat(out.apply("--counts")).endsWith("count\nq\t0\t3\t1\nq\t1\t4\t2\nq\t5\t8\t0\n");
    assertThat(out.apply("--bed")).isEqualTo("q\t0\t4\n");
    assertThat(out.apply("--bed --absent")).isEqualTo("q\t5\t8\n");
    assertThat(out.apply("--bed --max-count 1")).isEqualTo("q\t0\t3\n");
    assertThat(out.apply("--repeats")).isEqualTo("q\t1\t4\n");
    assertThat(out.apply("--wig --min-count 1")).isEqualTo("variableStep chrom=q\n1\t1\n2\t2\n");
    assertThat(out.apply("--wig-depth"))
        .isEqualTo("variableStep chrom=q\n1\t1\n2\t2\n3\t2\n4\t1\n");
  }

  @Test
  void readsRevealARepeatThatTheAssemblyHasCollapsed() throws IOException {
    String unique = NaiveKmers.randomBases(random, 60_000);
    String genome = unique + unique.substring(20_000, 21_000).repeat(3);
    List<String> reads =
        random
            .ints(25_000, -99, genome.length())
            .mapToObj(at -> genome.substring(Math.max(0, at), Math.min(genome.length(), at + 100)))
            .map(read -> random.nextInt(10) == 0 ? read + "ACGT" : read)
            .toList();

    String bed =
        MerqRun.ok(
                "lookup",
                write("r.fa", NaiveKmers.fasta(reads)),
                write("a.fa", ">a\n" + unique),
                "--repeats")
            .out();

    assertThat(bed).isEqualTo("a\t20000\t21000\n");
  }

  @Test
  void matesInTwoFilesShareTheirFate() throws IOException {
    List<String> firsts =
        List.of(fastq("a 1:N", foreign), fastq("b 1:N", foreign), fastq("c 1:N", known));
    List<String> seconds =
        List.of(fastq("a 2:N", known), fastq("b 2:N", foreign), fastq("c 2:N", known));
    Path one = write("r_1.fq", String.join("", firsts));
    Path two = write("r_2.fq", String.join("", seconds));
    Path out1 = folder.resolve("out_1.fq.gz");
    Path out2 = folder.resolve("out_2.fq");

    MerqRun run =
        MerqRun.ok("lookup", database, one, two, "--include", "-o", out1, "--output2", out2);

    assertThat(run.err()).contains("kept 4 of 6 reads");
    assertThat(Records.ofFastq(out1)).containsExactly(firsts.get(0), firsts.get(2));
    assertThat(Records.ofFastq(out2)).containsExactly(seconds.get(0), seconds.get(2));
    assertThat(MerqRun.ok("lookup", database, one, two, "--exclude").out())
        .isEqualTo(firsts.get(1) + seconds.get(1));
    assertThat(MerqRun.ok("lookup", database, one, two, "--include", "--min-hits", 31).out())
        .isEqualTo(firsts.get(2) + seconds.get(2));
    assertThat(MerqRun.ok("lookup", database, one, two, "--include", "--unpaired").out())
        .isEqualTo(firsts.get(2) + seconds.get(0) + seconds.get(2));
  }

  @Test
  void pipedPairsStayTogetherAmongSingleReadsWithTheirBytesUnchanged() {
    String pair =
        (fastq("p/1 x", foreign) + fastq("p/2", known.toLowerCase(Locale.ROOT)))
            .replace("\n", "\r\n");
    String numbered = fastq("read_1", known);
    byte[] input =
        (numbered + fastq("read_2", foreign) + pair + fastq("last", foreign)).getBytes(UTF_8);

    assertThat(MerqRun.withInput(input, "lookup", database, "-", "--include").out())
        .isEqualTo(numbered + pair);
  }

  @Test
  void findsInterleavedPairsWithNumberedEndings() throws IOException {
    String pairs =
        IntStream.range(0, 5)
            .mapToObj(i -> fastq("SRR." + i + ".1", known) + fastq("SRR." + i + ".2", foreign))
            .collect(Collectors.joining());

    assertThat(MerqRun.ok("lookup", database, write("r.fq", pairs), "--include").out())
        .isEqualTo(pairs);
  }

  @Test
  void likeNamesDoNotPairLongReadsOrTwoInterleavedFiles() throws IOException {
    String hit = fastq("movie/1", known.repeat(30));
    Path longReads = write("long.fq", hit + fastq("movie/2", foreign.repeat(30)));
    String pair = fastq("r/1", known) + fastq("r/2", foreign);
    Path laneA = write("a.fq", pair);
    Path laneB = write("b.fq", fastq("r/1", foreign) + fastq("r/2", foreign));

    assertThat(MerqRun.ok("lookup", database, longReads, laneA, laneB, "--include").out())
        .isEqualTo(hit + pair);
  }

  @Test
  void matesOutOfStepLeaveNoOutput() throws IOException {
    Path one = write("r_1.fq", fastq("a", known) + fastq("b", known));
    Path two = write("r_2.fq", fastq("a", known) + fastq("c", known));
    Path out1 = write("out_1.fq", "");
    Path out2 = folder.resolve("out_2.fq");

    MerqRun run =
        MerqRun.of("lookup", database, one, two, "--include", "-o", out1, "--output2", out2);

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("r_2.fq, line 5", "'c' is not the mate of 'b'");
    assertThat(out1).isEmptyFile();
    assertThat(out2).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r.fq --bed --wig | 2 | only one of",
        "r.fq --absent --min-count 2 | 2 | --absent does not go",
        "r.fq --min-count 3 --max-count 2 | 2 | at least 3",
        "r.fq --min-hits 2 | 2 | need --include",
        "r.fq --include --paired | 2 | two by two",
        "r.fq r.fq --include | 0 | kept 1 of 1",
        "r.fq --include -o r.fq | 2 | both an input and an output",
        "r.fq --include -o x.fq --output2 x.fq | 2 | a file of its own",
        "r.fq - --include | 2 | whether pipes hold mates",
        "r.fq --include --output2 x.fq | 1 | no mate",
        "r.fq known.fa --include | 1 | FASTA cannot follow FASTQ",
        "absent.fq | 1 | absent.fq"
      })
  void refusesWhatMakesNoSense(String arguments, int code, String message) throws IOException {
    write("r.fq", fastq("a", known));
    Stream<Object> rest =
        Stream.of(arguments.split(" "))
            .map(word -> word.contains(".") ? folder.resolve(word) : word);

    MerqRun run = MerqRun.of(Stream.concat(Stream.of("lookup", database), rest).toArray());

    assertThat(run.err()).contains(message);
    assertThat(run.code()).isEqualTo(code);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
