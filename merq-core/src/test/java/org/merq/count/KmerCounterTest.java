package org.merq.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.db.Databases;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class KmerCounterTest {
  @TempDir Path folder;

  static IntStream lengths() {
    return IntStream.concat(
        IntStream.of(1, 16, 21, 22, 31, 32, 33, 35, 36, 51, 52, 64), new Random(1).ints(6, 2, 64));
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void equalsTheNaiveCountWhateverTheThreadsAndMemory(int k) throws IOException {
    var random = new Random(k);
    List<String> reads = awkwardReads(random);
    boolean compress = k % 5 == 2;
    Path input = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    var spec = new KmerSpec(k, compress);
    Path roomy = count(input, spec, "roomy.kdb", 1, 1 << 28);
    Path tight = count(input, spec, "tight.kdb", 2 + random.nextInt(4), 1 << (17 + k % 4));
    var expected =
        NaiveKmers.count(compress ? reads.stream().map(NaiveKmers::compress).toList() : reads, k);
    assertThat(List.copyOf(Databases.read(roomy).entrySet()))
        .isEqualTo(List.copyOf(expected.entrySet()));
    assertThat(Files.mismatch(roomy, tight)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theTableSumsRightWhileItGrowsOverflowsAndShrinks(int width) {
    Map<Long, Long> sums = new HashMap<>();
    Map<Long, Long> expected = new HashMap<>();
    var table =
        new CountTable(
            width,
            8 << 20,
            (slots, from, to) -> {
              for (int at = from; at < to; at += width + 1) {
                sums.merge(slots[at + width - 1], slots[at + width], Long::sum);
              }
            });
    var random = new Random(width);
    long[] key = new long[width + 1];
    key[width] = 1L << 33;
    for (int additions : new int[] {300_000, 10, 10, 10, 60_000}) {
      for (int i = 0; i < additions; i++) {
        key[width - 1] = random.nextInt(additions);
        table.addWeighted(key, 0, key.length);
        expected.merge(key[width - 1], 1L << 33, Long::sum);
      }
      table.drain();
    }
    assertThat(sums.equals(expected)).isTrue();
  }

  @Test
  void onlyTheFourBasesCountInEitherCase() {
    byte[] letters = new byte[256];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) i;
    }
    var bases = new PackedBases(1, 256);
    bases.load(letters, 0, 256);
    assertThat(IntStream.range(0, 256).filter(i -> ((bases.broken[i / 64] >>> i) & 1) == 0))
        .containsExactlyElementsOf("ACGTacgt".chars().boxed().toList());
  }

  @Test
  void readsWithoutAKmerAreRefusedAndLeaveNoFile() throws IOException {
    Path input = Files.writeString(folder.resolve("short.fa"), ">a\nACGTNACGT\n");
    assertThatThrownBy(() -> count(input, new KmerSpec(5, false), "x.kdb", 2, 1 << 24))
        .hasMessageContainingAll("short.fa", "smaller -k");
    assertThat(folder.toFile().list()).containsExactly("short.fa");
  }

  private Path count(Path input, KmerSpec spec, String name, int threads, long memory) {
    try (var job = new Job(threads, memory, folder, Monitor.SILENT)) {
      KmerCounter.count(SequenceInput.of(input), spec, folder.resolve(name), job);
    }
    return folder.resolve(name);
  }

  private static List<String> awkwardReads(Random random) {
    String genome = NaiveKmers.randomBases(random, 35_000);
    String half = genome.substring(0, 50);
    List<String> reads =
        new ArrayList<>(
            List.of(
                genome,
                "A".repeat(3000),
                "T".repeat(200),
                "CA".repeat(500),
                "TTAGGG".repeat(300),
                half + NaiveKmers.reverseComplement(half)));
    for (int i = 0; i < 300; i++) {
      int start = random.nextInt(2000);
      var read = new StringBuilder(genome.substring(start, start + 1 + random.nextInt(200)));
      read.setCharAt(random.nextInt(read.length()), "ACGTacgtNRY".charAt(random.nextInt(11)));
      reads.add(i % 2 == 0 ? read.toString() : NaiveKmers.reverseComplement(read.toString()));
    }
    return reads;
  }
}
