package org.merq.db.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.db.Provenance;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.NaiveKmers;

class BinaryFormatsTest {
  @TempDir Path folder;

  private final SortedMap<String, Long> counts = Imports.randomCounts(21, 300);

  @ParameterizedTest
  @CsvSource({"6, 3", "21, 1", "31, 2", "32, 4", "33, 3", "35, 4", "51, 3", "64, 3"})
  void readsMerylOfEveryVersionInItsOwnOrderAndStrand(int k, int version) throws IOException {
    SortedMap<String, Long> expected = Imports.randomCounts(k, 400);
    expected.put("A".repeat(k), 5_000_000_000L);
    Map<String, Long> stored = new HashMap<>();
    expected.forEach(
        (kmer, count) ->
            stored.put(count % 2 == 0 ? kmer : NaiveKmers.reverseComplement(kmer), count));

    Imports result = Imports.of(MerylFiles.write(folder.resolve("x"), k, stored, version, 0));

    assertThat(result.counts()).isEqualTo(expected);
    assertThat(result.spec()).isEqualTo(new KmerSpec(k, false));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 32, 33, 37, 64})
  void readsFastkAndBothFormatsOfKmc(int k) throws IOException {
    SortedMap<String, Long> expected = Imports.randomCounts(k, 400);

    for (Path source :
        List.of(
            TableFiles.fastk(folder.resolve("f.ktab"), k, expected, 1),
            TableFiles.kmc(folder.resolve("one"), k, expected, 1, 1),
            TableFiles.kmc(folder.resolve("two"), k, expected, 5, 4))) {
      assertThat(Imports.of(source).counts()).as(source.toString()).isEqualTo(expected);
    }
  }

  @Test
  void symmetricFastkTableIsNotCountedTwice() throws IOException {
    SortedMap<String, Long> both = new TreeMap<>(counts);
    counts.forEach((kmer, count) -> both.put(NaiveKmers.reverseComplement(kmer), count));

    assertThat(Imports.of(TableFiles.fastk(folder.resolve("x.ktab"), 21, both, 1)).counts())
        .isEqualTo(counts);

    both.remove(both.lastKey());
    Imports.assertRefused(TableFiles.fastk(folder.resolve("x.ktab"), 21, both, 1), "symmetric");
  }

  /** Fastmerge starts a part with its first table's k-mer, whatever the other tables hold. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void addsUpAKmerThatFastmergeRepeatsAtAPartsStart(int repeated) throws IOException {
    counts.putAll(Map.of("A".repeat(20) + "C", 3L, "A".repeat(20) + "G", 4L, "A".repeat(21), 5L));
    Path stub = TableFiles.fastk(folder.resolve("x.ktab"), 21, counts, 1);
    byte[] part = Files.readAllBytes(folder.resolve(".x.ktab.1"));
    int lastSuffixByte = 12 + 4;
    part[lastSuffixByte] = (byte) (repeated << 6);
    Files.write(folder.resolve(".x.ktab.1"), part);
    counts.merge("A".repeat(20) + "ACG".charAt(repeated), counts.remove("A".repeat(21)), Long::sum);

    assertThat(Imports.of(stub).counts()).isEqualTo(counts);
  }

  @Test
  void findsFastkPartsBesideTheTargetOfALink() throws IOException {
    Path stub = TableFiles.fastk(folder.resolve("x.ktab"), 21, counts, 1);
    Path link = Files.createDirectory(folder.resolve("work")).resolve("y.ktab");

    assertThat(Imports.of(Files.createSymbolicLink(link, stub)).counts()).isEqualTo(counts);
  }

  @Test
  void recordsWhatTheCounterDroppedAndCapped() throws IOException {
    Provenance whole =
        Imports.of(TableFiles.kmc(folder.resolve("k"), 21, counts, 2, 1)).provenance();
    counts.put(counts.firstKey(), 255L);
    Provenance kmc = Imports.of(TableFiles.kmc(folder.resolve("k"), 21, counts, 2, 1)).provenance();
    counts.put(counts.firstKey(), 32_767L);
    Provenance fastk =
        Imports.of(TableFiles.fastk(folder.resolve("f.ktab"), 21, counts, 4)).provenance();

    assertThat(
            List.of(
                whole.limits().floor(),
                whole.limits().cap(),
                kmc.limits().cap(),
                fastk.limits().floor(),
                fastk.limits().cap()))
        .containsExactly(1L, 0L, 255L, 4L, 32_767L);
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 33, 64})
  void tellsHomopolymerCompressionFromTheKmers(int k) throws IOException {
    String bases = NaiveKmers.compress(NaiveKmers.randomBases(new Random(k), 600));
    SortedMap<String, Long> compressed = NaiveKmers.count(List.of(bases), k);
    assertThat(Imports.of(MerylFiles.write(folder.resolve("x"), k, compressed, 3, 0)).spec())
        .isEqualTo(new KmerSpec(k, true));

    compressed.put(bases.substring(0, k - 1) + bases.charAt(k - 2), 1L);
    assertThat(Imports.of(MerylFiles.write(folder.resolve("x"), k, compressed, 3, 0)).spec())
        .isEqualTo(new KmerSpec(k, false));
  }

  @ParameterizedTest
  @CsvSource({
    "m, m/merylIndex",
    "m, m/0x1.merylData",
    "f.ktab, .f.ktab.2",
    "k, k.kmc_pre",
    "k.kmc_pre, k.kmc_suf"
  })
  void refusesACutOrMissingFileByName(String source, String part) throws IOException {
    MerylFiles.write(folder.resolve("m"), 21, counts, 3, 0);
    TableFiles.fastk(folder.resolve("f.ktab"), 21, counts, 1);
    TableFiles.kmc(folder.resolve("k"), 21, counts, 3, 2);
    byte[] whole = Files.readAllBytes(folder.resolve(part));

    for (int length : new int[] {3, whole.length / 2, whole.length - 1}) {
      Files.write(folder.resolve(part), Arrays.copyOf(whole, length));
      Imports.assertRefused(folder.resolve(source), part, "damaged");
    }
    Files.delete(folder.resolve(part));
    Imports.assertRefused(folder.resolve(source), part, "missing");
    assertThat(folder.resolve("imported.kdb")).doesNotExist();
  }

  @Test
  void refusesAMerylFolderThatHasLostWholeBlocks() throws IOException {
    Path meryl = MerylFiles.write(folder.resolve("x.meryl"), 21, counts, 3, 0);
    Files.write(meryl.resolve("0x1.merylData"), new byte[0]);

    Imports.assertRefused(meryl, "x.meryl", "incomplete", "300 distinct");
  }

  @Test
  void refusesRecordsThatAreOutOfOrder() throws IOException {
    Path stem = TableFiles.kmc(folder.resolve("x"), 21, counts, 1, 1);
    byte[] records = Files.readAllBytes(folder.resolve("x.kmc_suf"));
    records[4] = (byte) 0xff;
    Files.write(folder.resolve("x.kmc_suf"), records);

    Imports.assertRefused(stem, "x.kmc_suf", "out of order");
  }

  @Test
  void refusesOtherVersionsAndKindsByName() throws IOException {
    Imports.assertRefused(MerylFiles.write(folder.resolve("a"), 21, counts, 5, 0), "v.05");
    Imports.assertRefused(MerylFiles.write(folder.resolve("b"), 21, counts, 3, 1), "multiset");
    Imports.assertRefused(
        TableFiles.fastk(folder.resolve("c.ktab"), 65, Imports.randomCounts(65, 9), 1), "k=65");
    Imports.assertRefused(
        Files.writeString(folder.resolve("d"), "000000500{\"a"), "jellyfish dump");

    TableFiles.kmc(folder.resolve("e"), 21, counts, 2, 1);
    byte[] index = Files.readAllBytes(folder.resolve("e.kmc_pre"));
    index[index.length - 11] = 3;
    Imports.assertRefused(Files.write(folder.resolve("e.kmc_pre"), index), "format 0x300");
  }
}
