package org.merq.cli.db;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.RandomSample;

/** Each molecule is counted once, however its files are kept. */
class MoleculesOnceTest {
  private static final String SEEDS = "org.merq.cli.eval.Evaluated#seeds";
  private static final int K = 21;

  private record Read(String name, String bases) {}

  @TempDir Path folder;
  private RandomSample sample;
  private String genome;
  private final List<Read> firsts = new ArrayList<>();
  private final List<Read> seconds = new ArrayList<>();
  private final List<Read> all = new ArrayList<>();

  private void simulate(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    genome = sample.dna(60_000, 0.4);
    for (int i = 0; i < 6_000; i++) {
      int at = sample.random().nextInt(genome.length() - 120);
      String fragment = genome.substring(at, at + 120);
      firsts.add(new Read("q" + i + "/1", sample.mutate(fragment.substring(0, 80), 0.005)));
      seconds.add(
          new Read(
              "q" + i + "/2",
              sample.mutate(NaiveKmers.reverseComplement(fragment.substring(40)), 0.005)));
      all.addAll(List.of(firsts.get(i), seconds.get(i)));
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void linksAndCopiesGiveTheDatabaseOfTheOriginal(long seed) throws IOException {
    simulate(seed);
    Path reads = fastq("zipped-too/reads.fq", all);
    Path link = Files.createSymbolicLink(folder.resolve("link.fq"), reads);
    Path hard = Files.createLink(folder.resolve("hard.fq"), reads);
    Files.write(folder.resolve("zipped-too/reads.fq.gz"), gzip(reads));
    assertCounts(all, reads);
    byte[] clean = Files.readAllBytes(database());

    assertThat(count(reads, link, hard, reads).err()).contains(link + " is the same file");
    assertThat(database()).hasBinaryContent(clean);
    assertThat(count(reads.getParent()).err()).contains("reads.fq.gz is left out");
    assertThat(database()).hasBinaryContent(clean);
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void lanesAreCountedOnceWithOrWithoutTheirMergers(long seed) throws IOException {
    simulate(seed);
    fastq("lanes/a_1.fq", firsts.subList(0, 1_500));
    fastq("lanes/a_2.fq", seconds.subList(0, 1_500));
    fastq("lanes/b/b_1.fq", firsts.subList(1_500, 6_000));
    fastq("lanes/b/b_2.fq", seconds.subList(1_500, 6_000));
    Path lanes = folder.resolve("lanes");
    assertThat(assertCounts(all, lanes).err()).doesNotContain("Comparing");

    fastq("lanes/merged_1.fq", firsts);
    assertThat(assertCounts(all, lanes).err()).contains("merged_1.fq is left out");

    List<Read> sorted = all.stream().sorted(Comparator.comparing(Read::bases)).toList();
    Path aligned = write("sorted.sam", sorted, read -> sam(read, ""));
    assertThat(assertCounts(all, aligned, fastq("1.fq", firsts), fastq("2.fq", seconds)).err())
        .contains("sorted.sam is left out");
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void filesThatShareReadsWithoutBeingPlainCopiesAreRefused(long seed) throws IOException {
    simulate(seed);
    Path reads = fastq("reads.fq", all);
    List<Read> trimmed =
        all.stream().map(read -> new Read(read.name, read.bases.substring(7, 70))).toList();
    List<Read> some = all.stream().filter(read -> sample.random().nextInt(10) == 0).toList();
    List<Read> renamed =
        all.stream()
            .map(read -> new Read("r", read.bases))
            .sorted(Comparator.comparing(Read::bases))
            .toList();

    for (List<Read> version : List.of(trimmed, some, all.subList(9_000, 12_000), renamed)) {
      assertRefused(
          "give each read once", "count", "-o", database(), reads, fastq("other.fq", version));
    }
    assertThat(database()).doesNotExist();
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void anAssemblyAmongReadsIsRefused(long seed) throws IOException {
    simulate(seed);
    Path reads = fastq("mixed/reads.fq", all);
    Path mixed = reads.getParent();
    sample.write("mixed/hap1.fa", RandomSample.pieces(sample.mutate(genome, 1e-4), 3_000, 3_000));
    sample.write("hap2.fa", List.of(sample.mutate(genome, 0.005)));
    Path assembly = sample.file("mixed/hap1.fa");
    Path out = folder.resolve("out");

    assertRefused("hap1.fa: this looks like an assembly", "count", "-o", database(), mixed);
    assertRefused("hap1.fa: this is an assembly", "eval", "--reads", mixed, assembly, "-o", out);
    assertRefused(
        "hap2.fa: this is an assembly",
        "eval",
        "--reads",
        reads,
        "--reads",
        sample.file("hap2.fa"),
        assembly,
        "-o",
        out);
    assertRefused(
        "hap1.fa: this is an assembly",
        "eval",
        "--reads",
        reads,
        assembly,
        "--check-with",
        mixed,
        "-o",
        out);
    assertThat(out).doesNotExist();
  }

  @Test
  void haplotypesAndThinReadsAreCountedWholeAndKnownForWhatTheyAre() throws IOException {
    simulate(1);
    List<String> contigs = new ArrayList<>(RandomSample.pieces(genome, 3_000, 3_000));
    for (int copies = 2; copies < 6; copies++) {
      contigs.set(0, contigs.get(0) + sample.dna(60_000 / copies, 0.4).repeat(copies));
    }
    sample.write("hap1.fa", contigs);
    sample.write("hap2.fa", contigs.stream().map(contig -> sample.mutate(contig, 0.001)).toList());

    count(sample.file("hap1.fa"), sample.file("hap2.fa"));
    assertThat(provenance().inputs()).containsExactly("hap1.fa", "hap2.fa");
    count(sample.file("hap1.fa"));
    assertThat(provenance().content()).isEqualTo(Content.ASSEMBLY);
    count(fastq("thin.fq", firsts.subList(0, 100)));
    assertThat(provenance().content()).isEqualTo(Content.READS);
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void duplexParentsChangeNoProfile(long seed) throws IOException {
    sample = new RandomSample(folder, seed);
    StringBuilder once = new StringBuilder("@HD\tVN:1.6\n");
    StringBuilder withParents = new StringBuilder(once);
    for (String haplotype : sample.haplotypes(60_000, 0.005, 2)) {
      for (int i = 0; i < 600; i++) {
        int at = sample.random().nextInt(-1_900, 59_900);
        String piece = haplotype.substring(Math.max(0, at), Math.min(60_000, at + 2_000));
        boolean duplex = sample.random().nextBoolean();
        String line =
            sam(
                new Read("r" + i, sample.mutate(piece, duplex ? 0.001 : 0.01)),
                duplex ? "\tdx:i:1" : "\tdx:i:0");
        once.append(line);
        withParents.append(line);
        for (int parent = 0; duplex && parent < 2; parent++) {
          withParents.append(sam(new Read("p" + i, sample.mutate(piece, 0.01)), "\tdx:i:-1"));
        }
      }
    }

    assertThat(profile("reads", withParents)).isEqualTo(profile("once", once));
  }

  private JsonObject profile(String name, CharSequence records) throws IOException {
    Path out = folder.resolve(name);
    MerqRun.ok(
        "profile", Files.writeString(folder.resolve(name + ".sam"), records), "-p", 2, "-o", out);
    JsonObject json =
        JsonParser.parseString(Files.readString(out.resolve("profile.json"))).getAsJsonObject();
    json.remove("input");
    return json;
  }

  private MerqRun assertCounts(List<Read> reads, Path... inputs) throws IOException {
    MerqRun run = count(inputs);
    try (KmerDatabase counted = KmerDatabase.open(database())) {
      assertThat(counted.histogram().total())
          .isEqualTo(reads.stream().mapToLong(read -> read.bases.length() - K + 1).sum());
    }
    return run;
  }

  private MerqRun count(Path... inputs) throws IOException {
    Files.deleteIfExists(database());
    return MerqRun.ok(
        Stream.concat(Stream.of("count", "-k", K, "-o", database()), Stream.of(inputs)).toArray());
  }

  private static void assertRefused(String cause, Object... words) {
    MerqRun run = MerqRun.of(words);
    assertThat(run.err()).contains(cause);
    assertThat(run.code()).isOne();
  }

  private Path database() {
    return folder.resolve("counted.kdb");
  }

  private Provenance provenance() {
    try (KmerDatabase counted = KmerDatabase.open(database())) {
      return counted.provenance();
    }
  }

  private static String sam(Read read, String tags) {
    return read.name + "\t4\t*\t0\t0\t*\t*\t0\t0\t" + read.bases + "\t*" + tags + "\n";
  }

  private Path fastq(String name, List<Read> reads) throws IOException {
    return write(
        name,
        reads,
        read ->
            "@" + read.name + "\n" + read.bases + "\n+\n" + "F".repeat(read.bases.length()) + "\n");
  }

  private Path write(String name, List<Read> reads, Function<Read, String> text)
      throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, reads.stream().map(text).collect(Collectors.joining()));
  }

  private static byte[] gzip(Path file) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(file, out);
    }
    return packed.toByteArray();
  }
}
