package org.merq.cli.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.run.Io;
import org.merq.testkit.RandomSample;

/** Mates go to one bin, or the run is refused and writes nothing. */
class MatesTogetherTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int PAIRS = 400;
  private static final int INDEX = 2;

  /** One read of a fragment: 0 and 1 are the mates. */
  private record Read(int fragment, int side, int place, String bases) {}

  @TempDir Path folder;
  private final List<Read> reads = new ArrayList<>();

  /** Even fragments are maternal, and only one of the mates shows it. */
  private void simulate(long seed) throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    List<String> parents = List.of(sample.dna(5_000, 0.4), sample.dna(5_000, 0.4));
    sample.write("m.fa", parents.subList(0, 1));
    sample.write("p.fa", parents.subList(1, 2));
    for (int i = 0; i < PAIRS; i++) {
      int at = sample.random().nextInt(4_500);
      int telling = sample.random().nextInt(2);
      for (int side = 0; side < 2; side++) {
        String bases =
            side == telling ? parents.get(i % 2).substring(at, at + 100) : sample.dna(100, 0.4);
        reads.add(new Read(i, side, at + 350 * side, bases));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void matesThatLieApartAreRefused(long seed) throws IOException {
    simulate(seed);
    List<Read> sorted = reads.stream().sorted(Comparator.comparingInt(Read::place)).toList();
    String sam =
        sorted.stream()
            .map(
                read ->
                    "q%d\t%d\tc\t%d\t60\t100M\t=\t1\t0\t%s\t*\n"
                        .formatted(read.fragment, 65 + 64 * read.side, read.place + 1, read.bases))
            .collect(Collectors.joining());
    Path firsts = write("1.fq", side(0), "q%d/%d");

    assertRefused("samtools collate", Files.writeString(folder.resolve("sorted.sam"), sam));
    assertRefused("samtools collate", write("sorted.fq", sorted, "q%d"));
    assertRefused("samtools collate", write("sorted.fq", sorted, "q.%d.%d"));
    assertRefused(
        "'q1/2' is not the mate of 'q0/1'",
        firsts,
        write("2.fq", side(1).subList(1, PAIRS), "q%d/%d"));
    assertRefused(
        "with its mate in " + firsts, firsts, write("2.fq", Lists.reverse(side(1)), "q%d/%d"));
    List<Read> triples =
        Stream.concat(reads.stream(), side(INDEX).stream())
            .sorted(Comparator.comparingInt(Read::fragment))
            .toList();
    assertRefused("3 reads in a row", write("spots.fq", triples, "q%d"));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void anIndexFileIsLeftOutAndTheMatesArePaired(long seed) throws IOException {
    simulate(seed);
    MerqRun run =
        bin(
            new byte[0],
            write("run_1.fq", side(INDEX), "q%d"),
            write("run_2.fq", side(0), "q%d"),
            write("run_3.fq", side(1), "q%d"));

    assertThat(run.err()).contains("run_1.fq is left out");
    for (int side = 0; side < 2; side++) {
      assertThat(folder.resolve("bins/maternal_" + (side + 1) + ".fq"))
          .hasContent(fastq(maternal(side(side)), "q%d"));
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void numberedMatesFromAPipeStayTogetherAmongOrphans(long seed) throws IOException {
    simulate(seed);
    String known = Files.readAllLines(folder.resolve("m.fa")).get(1).substring(0, 100);
    reads.add(0, new Read(PAIRS, 0, 0, known));
    reads.add(new Read(PAIRS + 2, 1, 0, known));

    bin(fastq(reads, "SRR1.%d.%d").getBytes(UTF_8), "-");

    assertThat(folder.resolve("bins/maternal.fq")).hasContent(fastq(maternal(reads), "SRR1.%d.%d"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SRR1.%d", "r"})
  void singleReadsAreJudgedAloneWhateverTheirNames(String name) throws IOException {
    simulate(1);
    List<Read> telling =
        reads.stream().filter(read -> markerText(read).contains(read.bases)).toList();

    bin(new byte[0], write("single.fq", telling, name));

    assertThat(folder.resolve("bins/maternal.fq")).hasContent(fastq(maternal(telling), name));
  }

  private String markerText(Read read) {
    Path file = folder.resolve(read.fragment % 2 == 0 ? "m.fa" : "p.fa");
    return Io.get("read", file, () -> Files.readString(file));
  }

  private List<Read> side(int side) {
    return reads.stream()
        .filter(read -> read.side == side % INDEX)
        .map(read -> side == INDEX ? new Read(read.fragment, side, 0, "ATCACGAT") : read)
        .toList();
  }

  private static List<Read> maternal(List<Read> some) {
    return some.stream().filter(read -> read.fragment % 2 == 0).toList();
  }

  private void assertRefused(String cause, Object... files) {
    MerqRun run = bin(new byte[0], files);
    assertThat(run.err()).contains(cause);
    assertThat(run.code()).isOne();
    assertThat(folder.resolve("bins")).doesNotExist();
  }

  private MerqRun bin(byte[] piped, Object... files) {
    Stream<Object> words =
        Stream.of(
            "bin",
            "--no-gzip",
            "-o",
            folder.resolve("bins"),
            "--hapmers",
            folder.resolve("m.fa"),
            folder.resolve("p.fa"));
    return MerqRun.withInput(piped, Stream.concat(words, Stream.of(files)).toArray());
  }

  private Path write(String file, List<Read> some, String name) throws IOException {
    return Files.writeString(folder.resolve(file), fastq(some, name));
  }

  /** {@code name} is a format for the fragment's number and the read's. */
  private static String fastq(List<Read> some, String name) {
    return some.stream()
        .map(
            read ->
                "@"
                    + name.formatted(read.fragment, read.side + 1)
                    + "\n"
                    + read.bases
                    + "\n+\n"
                    + "F".repeat(read.bases.length())
                    + "\n")
        .collect(Collectors.joining());
  }
}
