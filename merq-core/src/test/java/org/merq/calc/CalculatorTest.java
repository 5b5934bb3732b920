package org.merq.calc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class CalculatorTest {
  @TempDir Path folder;

  private final Random random = new Random(5);

  private String calc(String words, KmerRange part, int threads) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Expression expression =
        Expression.parse(
            List.of(words.replace("@", folder + "/")),
            Optional.empty(),
            path -> path.toString().endsWith(".kdb"));
    try (Job job = new Job(threads, 1 << 26, folder, Monitor.SILENT)) {
      new Calculator(expression, path -> path, job).run(part, out);
    }
    return out.toString(UTF_8);
  }

  private String calc(String words) {
    return calc(words, KmerRange.WHOLE, 2);
  }

  private NaiveCalc save(String name, int k, Map<String, Long> counts) {
    try (Job job = new Job(1, 1 << 22, folder, Monitor.SILENT)) {
      Databases.write(folder.resolve(name), k, counts, job);
    }
    return new NaiveCalc("@" + name, new TreeMap<>(counts));
  }

  /** Overlapping sets; half of the k-mers share all but their last bases. */
  private List<NaiveCalc> inputs(int k, int sets, int kmers) {
    List<String> pool = new ArrayList<>();
    for (int i = 0; i < kmers; i++) {
      int fixed = i % 2 == 0 ? 0 : Math.max(0, k - 9);
      pool.add(NaiveKmers.canonical("A".repeat(fixed) + NaiveKmers.randomBases(random, k - fixed)));
    }
    List<NaiveCalc> inputs = new ArrayList<>();
    for (int set = 0; set < sets; set++) {
      Map<String, Long> counts = new HashMap<>();
      for (String kmer : pool) {
        if (random.nextInt(3) > 0) {
          counts.put(kmer, 1L + random.nextInt(8));
        }
      }
      inputs.add(save(set + ".kdb", k, counts));
    }
    return inputs;
  }

  @ParameterizedTest
  @CsvSource({
    "4, 100, 10",
    "21, 300, 40",
    "32, 300, 8",
    "50, 300, 12",
    "21, 14000, 3",
    "64, 14000, 2"
  })
  void randomExpressionsEqualTheNaiveResult(int k, int kmers, int expressions) {
    List<NaiveCalc> inputs = new ArrayList<>(inputs(k, 3, kmers));
    inputs.addAll(List.copyOf(inputs));
    inputs.add(save("empty.kdb", k, Map.of()));
    for (int i = 0; i < expressions; i++) {
      NaiveCalc expected = NaiveCalc.random(random, inputs, 3);
      assertThat(calc("print " + expected.words(), KmerRange.WHOLE, 1 + i % 3))
          .as(expected.words())
          .isEqualTo(NaiveKmers.dump(expected.counts()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"union", "intersect", "subtract", "symmetric-difference"})
  void moreInputsThanMayBeOpenAreMergedInStages(String operator) {
    List<NaiveCalc> common = inputs(21, 2, 60);
    List<NaiveCalc> inputs = new ArrayList<>();
    Map<String, Long> first = new HashMap<>(common.get(0).counts());
    first.replaceAll((kmer, count) -> 100 * count);
    first.put("C".repeat(21), 3L);
    inputs.add(save("first.kdb", 21, first));
    for (int i = 0; i < 2 * Planner.MAX_OPEN_FILES + 1; i++) {
      inputs.add(common.get(i % 2));
    }
    NaiveCalc expected = NaiveCalc.combine(operator, inputs);

    assertThat(calc("print " + expected.words()))
        .isNotEmpty()
        .isEqualTo(NaiveKmers.dump(expected.counts()));
  }

  @Test
  void innerActionsSeeTheirOwnResultOnce() throws IOException {
    List<NaiveCalc> inputs = inputs(21, 3, 300);
    String inner = NaiveKmers.dump(NaiveCalc.combine("union", inputs.subList(0, 2)).counts());

    String printed =
        calc(
            "difference @2.kdb [ at-least distinct=0 [ union @0.kdb @1.kdb output @in.kdb"
                + " print @in.txt print ] ] output @out.kdb");

    assertThat(printed).isEqualTo(inner).isEqualTo(calc("print @in.kdb"));
    assertThat(folder.resolve("in.txt")).content().isEqualTo(inner);
    assertThat(Databases.read(folder.resolve("out.kdb")))
        .isEqualTo(
            NaiveCalc.combine("difference", List.of(inputs.get(2), inputs.get(0), inputs.get(1)))
                .counts());
  }

  @Test
  void partsAreBalancedAndJoinToTheWhole() {
    save("a.kdb", 21, NaiveKmers.count(List.of(NaiveKmers.randomBases(random, 8000)), 21));
    for (int part = 1; part <= 4; part++) {
      calc("multiply 3 @a.kdb output @part" + part + ".kdb", new KmerRange(part, 4), 2);
      assertThat(Databases.read(folder.resolve("part" + part + ".kdb"))).hasSizeBetween(1800, 2200);
    }

    calc("union-sum @part3.kdb @part1.kdb @part4.kdb @part2.kdb output @joined.kdb");

    assertThat(calc("print @joined.kdb")).isEqualTo(calc("print multiply 3 @a.kdb"));
    assertThat(calc("histogram @joined.kdb")).isEqualTo("3\t7980\n");
    try (KmerDatabase joined = KmerDatabase.open(folder.resolve("joined.kdb"))) {
      assertThat(joined.histogram()).hasToString("3:7980");
    }
  }

  @Test
  void everyPartUsesTheThresholdOfTheWhole() {
    save("a.kdb", 3, Map.of("AAA", 1L, "AAC", 2L, "GAA", 8L, "GAC", 9L));
    String words = "print greater-than distinct=0.5 increase 0 @a.kdb";

    assertThat(calc(words, new KmerRange(1, 2), 1)).isEmpty();
    assertThat(calc(words, new KmerRange(2, 2), 1)).isEqualTo("GAA\t8\nGAC\t9\n");
  }

  @Test
  void joiningNoticesADamagedPart() throws IOException {
    save("a.kdb", 8, Map.of("AAAAAAAC", 1L));
    save("b.kdb", 8, Map.of("CAAAAAAC", 1L));
    byte[] bytes = Files.readAllBytes(folder.resolve("b.kdb"));
    bytes[36] ^= 1;
    Files.write(folder.resolve("b.kdb"), bytes);

    assertThatThrownBy(() -> calc("union-sum @a.kdb @b.kdb output @c.kdb"))
        .hasMessageContainingAll("b.kdb", "checksum");
    assertThat(folder.resolve("c.kdb")).doesNotExist();
  }

  @Test
  void largeCountsAreExactAndNeverWrap() {
    save("a.kdb", 3, Map.of("AAA", 4_294_967_295L));

    calc("union-sum @a.kdb [ multiply 1000000000 @a.kdb ] output @b.kdb");

    assertThat(calc("print @b.kdb")).isEqualTo("AAA\t4294967299294967295\n");
    for (String overflow :
        List.of(
            "multiply 3 @b.kdb",
            "union-sum @b.kdb @b.kdb @b.kdb",
            "increase 5" + "0".repeat(18) + " @b.kdb")) {
      assertThatThrownBy(() -> calc(overflow + " output @c.kdb"))
          .isInstanceOf(MerqException.class)
          .hasMessageContaining("2^63");
    }
    assertThat(folder.resolve("c.kdb")).doesNotExist();
  }

  @Test
  void statisticsKeepMerylsColumns() {
    save("a.kdb", 3, Map.of("AAA", 1L, "AAC", 1L, "GAA", 8L));

    assertThat(calc("statistics @a.kdb").lines().map(line -> line.strip().replaceAll(" +", " ")))
        .hasSize(12)
        .startsWith("Number of 3-mers that are:", "unique 2 (seen exactly once)")
        .contains(
            "present 10 (the sum of all counts)", "missing 61 (the other words of this length)")
        .endsWith("1 2 0.6667 0.2000 100000.000000", "8 1 1.0000 1.0000 800000.000000");
  }

  @Test
  void refusesInputsOfAnotherK() {
    save("a.kdb", 3, Map.of());
    save("b.kdb", 4, Map.of());

    assertThatThrownBy(() -> calc("print union @a.kdb @b.kdb"))
        .hasMessageContainingAll("b.kdb: it has k=4", "a.kdb has k=3");
  }
}
