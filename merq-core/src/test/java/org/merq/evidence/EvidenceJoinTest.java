package org.merq.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.position.PositionListener;
import org.merq.position.Stretch;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class EvidenceJoinTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "3,1,false",
    "11,2,true",
    "21,2,false",
    "25,3,false",
    "32,1,true",
    "33,2,false",
    "64,4,false"
  })
  void totalsSpectraAndEveryPositionEqualTheNaiveOnes(int k, int count, boolean compress)
      throws IOException {
    var random = new Random(k);
    String genome = NaiveKmers.randomBases(random, 3000);
    UnaryOperator<String> stored = compress ? NaiveKmers::compress : UnaryOperator.identity();
    List<String> reads = new ArrayList<>(List.of("AC".repeat(20_000)));
    random.ints(120, 0, 2800).forEach(at -> reads.add(genome.substring(at, at + 150)));
    List<List<String>> assemblies =
        Stream.generate(() -> assembly(genome, random)).limit(count).toList();
    List<Path> files = new ArrayList<>();
    for (List<String> assembly : assemblies) {
      files.add(
          Files.writeString(folder.resolve(files.size() + ".fa"), NaiveKmers.fasta(assembly)));
    }
    var inReads = NaiveKmers.count(reads.stream().map(stored).toList(), k);
    var inAll = NaiveKmers.count(assemblies.stream().flatMap(List::stream).map(stored).toList(), k);
    var spec = new KmerSpec(k, compress);
    try (var job = new Job(1 + k % 3, k % 2 == 0 ? 1 << 26 : 1 << 18, folder, Monitor.SILENT)) {
      Path readFile = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
      KmerCounter.count(SequenceInput.of(readFile), spec, folder.resolve("r.kdb"), job);
      try (var database = KmerDatabase.open(folder.resolve("r.kdb"));
          var loaded =
              Assemblies.load(SequenceInput.of(files), AssemblyNames.of(files), spec, job);
          var evaluator =
              EvidenceJoin.join(database, List.of(), loaded, 4, () -> kmers -> {}, job)) {
        assertResult(evaluator.totals().combined(), inAll, inReads);
        for (int i = 0; i < count; i++) {
          var own = NaiveKmers.count(assemblies.get(i).stream().map(stored).toList(), k);
          assertResult(evaluator.totals().assemblies().get(i), own, inReads);
          var checker = new Checker(assemblies.get(i), stored, k, List.of(inReads, own, inAll));
          evaluator.scan(i, List.of(checker));
          assertThat(checker.kmers)
              .isEqualTo(evaluator.totals().assemblies().get(i).support().total());
        }
        assertThat(
                evaluator.totals().sharing().values().stream().mapToLong(Histogram::distinct).sum())
            .isEqualTo(
                Stream.concat(inReads.keySet().stream(), inAll.keySet().stream())
                    .distinct()
                    .count());
      }
    }
  }

  @Test
  void largeCountsAreRoundedDownAndNeverWrap() {
    for (long count = 1; count < 1L << 35; count += 1 + count / 7) {
      long value = Evidence.shared(count, count) | Evidence.own(count);
      assertThat(Evidence.readCount(value))
          .isBetween(count < 16_384 ? count : count - count / 5000, count);
      assertThat(Evidence.ownCopies(value))
          .isBetween(count < 64 ? count : count - count / 25, count);
      assertThat(Evidence.totalCopies(value)).isEqualTo(Evidence.ownCopies(value));
      assertThat(Evidence.markers(value)).isZero();
    }
    assertThat(Evidence.readCount(Evidence.shared(Long.MAX_VALUE, 1))).isGreaterThan(1L << 40);
  }

  @Test
  void namesLoseOnlyTheirEndingsAndNeverClash() {
    var files = Stream.of("alfalfa.fa", "a/x.fasta.gz", "b/X.fna", "b/x.fa", "combined.fa", ".fa");
    var names = AssemblyNames.of(files.map(name -> Path.of("/p", name)).toList());
    assertThat(names).containsExactly("alfalfa", "a_x", "X_3", "x_4", "p_combined", ".fa");
  }

  /** The tandem repeat is long enough to cross segments and to overflow a small sort buffer. */
  private static List<String> assembly(String genome, Random random) {
    var mutated = new StringBuilder(genome);
    random.ints(12, 0, 3000).forEach(at -> mutated.setCharAt(at, "ACGTnacgt".charAt(at % 9)));
    return List.of(
        mutated.toString(),
        "",
        "AC",
        "CA".repeat(33_000) + genome.substring(0, 500),
        NaiveKmers.reverseComplement(mutated.substring(1000, 1000 + random.nextInt(900))));
  }

  private static void assertResult(
      AssemblyKmers result, Map<String, Long> own, Map<String, Long> reads) {
    var expected = Stream.generate(Histogram.Builder::new).limit(6).toList();
    Stream.concat(own.keySet().stream(), reads.keySet().stream())
        .distinct()
        .forEach(
            kmer ->
                expected
                    .get((int) Math.min(5, own.getOrDefault(kmer, 0L)))
                    .add(reads.getOrDefault(kmer, 0L)));
    assertThat(result.spectrum().classes())
        .isEqualTo(expected.stream().map(Histogram.Builder::build).toList());
    assertThat(result.support().unsupported())
        .isEqualTo(
            own.keySet().stream()
                .filter(kmer -> !reads.containsKey(kmer))
                .mapToLong(own::get)
                .sum());
  }

  private static final class Checker implements PositionListener {
    private final List<String> sequences;
    private final UnaryOperator<String> stored;
    private final int k;
    private final List<Map<String, Long>> counts;
    private String given;
    private String letters;
    private long next;
    long kmers;

    Checker(
        List<String> sequences,
        UnaryOperator<String> stored,
        int k,
        List<Map<String, Long>> counts) {
      this.sequences = sequences;
      this.stored = stored;
      this.k = k;
      this.counts = counts;
    }

    @Override
    public void begin(int sequence) {
      given = sequences.get(sequence);
      letters = stored.apply(given);
      next = 0;
    }

    @Override
    public void accept(Stretch stretch) {
      assertThat(stretch.position(stretch.from())).isEqualTo(next);
      for (int i = stretch.from(); i < stretch.to(); i++, next++) {
        kmers += stretch.values()[i] == 0 ? 0 : 1;
        // The middle of the repeat is all alike.
        if (next < 3000 || next > 62_000) {
          check(stretch, i);
        }
      }
    }

    private void check(Stretch stretch, int index) {
      long value = stretch.values()[index];
      Optional<String> kmer = NaiveKmers.at(letters, (int) next, k);
      assertThat(value != 0).isEqualTo(kmer.isPresent());
      if (kmer.isPresent()) {
        long[] found = {
          Evidence.readCount(value), Evidence.ownCopies(value), Evidence.totalCopies(value)
        };
        for (int i = 0; i < found.length; i++) {
          long expected = counts.get(i).getOrDefault(kmer.get(), 0L);
          assertThat(found[i]).isBetween(expected < 64 ? expected : expected * 24 / 25, expected);
        }
        String span =
            given.substring((int) stretch.coordinate(index), (int) stretch.coordinate(index + k));
        assertThat(NaiveKmers.at(stored.apply(span), 0, k)).isEqualTo(kmer);
        assertThat(stored.apply(span)).hasSize(k);
      }
    }

    @Override
    public void end(int sequence) {
      assertThat(next).isEqualTo(letters.length());
    }
  }
}
