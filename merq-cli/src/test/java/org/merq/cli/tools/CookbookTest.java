package org.merq.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SimulateTrio;

/** Runs the recipes in docs/cookbook.md, and checks their results against k-mers as strings. */
class CookbookTest {
  private static final int K = 21;

  @TempDir static Path folder;

  @BeforeAll
  static void runTheRecipes() throws IOException {
    SimulateTrio.simulate(folder, "size=30000", "seed=5", "qv1=30", "qv2=33");
    for (String sample : List.of("child", "mother", "father")) {
      run("merq count -o " + sample + ".kdb " + sample + "_1.fq.gz " + sample + "_2.fq.gz");
    }
    Path module = Path.of("").toAbsolutePath();
    Path docs =
        Files.isDirectory(module.resolve("docs"))
            ? module.resolve("docs")
            : module.resolveSibling("docs");
    Files.readAllLines(docs.resolve("cookbook.md")).stream()
        .takeWhile(line -> !line.equals("## K-mers for other programs"))
        .filter(line -> line.startsWith("merq "))
        .forEach(CookbookTest::run);
  }

  @Test
  void theHybridDatabaseAddsUpWhatEachPlatformSaw() throws IOException {
    SortedMap<String, Long> hybrid = new TreeMap<>(counts("child_1", "child_2"));

    assertThat(MerqRun.ok("dump", folder.resolve("hybrid.kdb")).out())
        .isEqualTo(NaiveKmers.dump(hybrid));
    assertUnsupported("hybrid-qv", hybrid.keySet());
  }

  @Test
  void theParentsReadsStillGiveAQv() throws IOException {
    run("merq calc union-sum mother.kdb father.kdb output parents.kdb");
    run("merq eval parents.kdb hap1.fa hap2.fa -o parents-qv");

    assertThat(Results.assembly(folder.resolve("parents-qv"), 0).get("qv").getAsDouble())
        .isBetween(29.0, 31.5);
    assertUnsupported(
        "parents-qv", counts("mother_1", "mother_2", "father_1", "father_2").keySet());
  }

  @Test
  void thePulledReadsAreThoseWithAReliableKmerThatTheAssembliesLack() throws IOException {
    Map<String, Long> missing = counts("child_1", "child_2");
    missing.values().removeIf(count -> count <= 5);
    missing.keySet().removeAll(assembly("hap1").keySet());
    missing.keySet().removeAll(assembly("hap2").keySet());
    List<String> expected = reads("child_1", "child_2");
    expected.removeIf(read -> kmers(read).noneMatch(missing::containsKey));

    assertThat(Records.ofFastq(folder.resolve("missing.fq.gz"))).isNotEmpty().isEqualTo(expected);
  }

  private static void assertUnsupported(String results, Set<String> supported) throws IOException {
    List<String> expected = new ArrayList<>();
    for (String name : List.of("hap1", "hap2")) {
      Map<String, Long> own = assembly(name);
      own.keySet().removeIf(supported::contains);
      assertThat(own).isNotEmpty();
      expected.add(Long.toString(own.values().stream().mapToLong(Long::longValue).sum()));
    }
    String table = Files.readString(folder.resolve(results).resolve("qv.tsv"));
    assertThat(Records.column(table, "assembly_only_kmers").subList(0, 2)).isEqualTo(expected);
  }

  private static Map<String, Long> assembly(String name) throws IOException {
    return NaiveKmers.count(Records.basesOfFasta(folder.resolve(name + ".fa")), K);
  }

  private static Map<String, Long> counts(String... files) throws IOException {
    return reads(files).stream()
        .flatMap(CookbookTest::kmers)
        .collect(Collectors.groupingBy(kmer -> kmer, Collectors.counting()));
  }

  private static Stream<String> kmers(String record) {
    String bases = Records.bases(record);
    return IntStream.range(0, bases.length())
        .mapToObj(at -> NaiveKmers.at(bases, at, K))
        .flatMap(Optional::stream);
  }

  private static List<String> reads(String... files) throws IOException {
    List<String> records = new ArrayList<>();
    for (String file : files) {
      records.addAll(Records.ofFastq(folder.resolve(file + ".fq.gz")));
    }
    return records;
  }

  /** Runs a command line with its files and result folders placed in the test's folder. */
  private static void run(String line) {
    MerqRun.ok(
        Splitter.on(' ')
            .splitToStream(line)
            .skip(1)
            .map(word -> word.contains(".") || word.endsWith("-qv") ? folder.resolve(word) : word)
            .toArray());
  }
}
