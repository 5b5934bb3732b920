package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

class KmerDatabaseTest {
  @TempDir Path folder;

  private Job job(int threads, long memory) {
    return new Job(threads, memory, folder, Monitor.SILENT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6, 7, 21, 32, 33, 38, 39, 60, 61, 64})
  void skewedKmersAndHugeCountsComeBackSummedAndSorted(int k) throws IOException {
    var random = new Random(k);
    List<Map.Entry<String, Long>> entries = new ArrayList<>();
    SortedMap<String, Long> expected = new TreeMap<>();
    for (int i = 0; i < 20_000; i++) {
      int fixed = i % 8 == 0 ? k : random.nextInt(k);
      String kmer =
          NaiveKmers.canonical("A".repeat(fixed) + NaiveKmers.randomBases(random, k - fixed));
      long count = 1 + (random.nextLong() >>> (i % 100 == 0 ? 12 + random.nextInt(50) : 62));
      entries.add(Map.entry(kmer, count));
      expected.merge(kmer, count, Long::sum);
    }
    try (Job roomy = job(1, 1 << 28);
        Job tight = job(3, 1 << 16)) {
      Path first = Databases.write(folder.resolve("a.kdb"), k, entries, roomy);
      Path second = Databases.write(folder.resolve("b.kdb"), k, entries, tight);
      assertThat(List.copyOf(Databases.read(first).entrySet()))
          .isEqualTo(List.copyOf(expected.entrySet()));
      assertThat(Files.mismatch(first, second)).isEqualTo(-1);
      try (var database = KmerDatabase.open(first)) {
        database.verify(tight);
        assertThat(database.histogram().total())
            .isEqualTo(expected.values().stream().mapToLong(count -> count).sum());
      }
    }
  }

  @Test
  void everyCutAndEveryFlippedBitIsDetected() throws IOException {
    Path damaged = folder.resolve("damaged.kdb");
    try (Job job = job(1, 1 << 24)) {
      var counts = Map.of("AAAAAAAAC", 1L, "AAAAAAACG", 9L, "AAAAAACCG", 1L << 40, "CATCATCAT", 2L);
      byte[] whole = Files.readAllBytes(Databases.write(folder.resolve("a.kdb"), 9, counts, job));
      List<byte[]> variants = new ArrayList<>();
      for (int bit = 0; bit < 8 * whole.length; bit++) {
        byte[] flipped = whole.clone();
        flipped[bit / 8] ^= (byte) (1 << (bit % 8));
        variants.add(flipped);
      }
      for (int length = 0; length < whole.length; length++) {
        variants.add(Arrays.copyOf(whole, length));
      }
      for (byte[] variant : variants) {
        Files.write(damaged, variant);
        assertThatThrownBy(() -> Databases.read(damaged))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("damaged.kdb");
      }
    }
  }

  @Test
  void aNewerFormatIsNotCalledDamage() throws IOException {
    try (Job job = job(1, 1 << 24)) {
      Path file = Databases.write(folder.resolve("a.kdb"), 3, Map.of("AAC", 1L), job);
      var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      bytes.put(8, (byte) 99).putInt(12, Bits.checksum(bytes.array(), 0, 12));
      Files.write(file, bytes.array());
      assertThatThrownBy(() -> KmerDatabase.open(file)).hasMessageContaining("use a newer merq");
    }
  }

  @Test
  void anUncommittedDatabaseLeavesTheEarlierOne() throws IOException {
    Path file = Files.writeString(folder.resolve("a.kdb"), "earlier");
    DatabaseWriter.create(file, new KmerSpec(21, false), 1 << 20).close();
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.kdb");
  }
}
