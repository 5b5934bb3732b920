package org.merq.db.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.kmer.CountLimits;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.UsageException;
import org.merq.run.Warning;
import org.merq.testkit.NaiveKmers;

class ExportTest {
  @TempDir Path folder;

  private List<String> warnings = List.of();

  private Path export(ExportFormat format, int k, Map<String, Long> counts) throws IOException {
    return export(format, k, counts, 2, 1 << 22);
  }

  private Path export(
      ExportFormat format, int k, Map<String, Long> counts, int threads, long memory)
      throws IOException {
    Path target = Files.createTempDirectory(folder, "export");
    String name = "x" + format.ending();
    if (format == ExportFormat.MERYL) {
      Files.createDirectory(target.resolve(name));
    }
    try (Job job = new Job(threads, memory, folder, Monitor.SILENT);
        KmerDatabase database =
            KmerDatabase.open(Databases.write(folder.resolve("x.kdb"), k, counts, job))) {
      format.write(database, name, target::resolve, job);
      warnings = job.warnings().stream().map(Warning::code).toList();
    }
    return target.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "MERYL,6", "MERYL,21", "MERYL,32", "MERYL,40", "MERYL,64",
    "FASTK,5", "FASTK,21", "FASTK,36", "FASTK,40", "FASTK,64",
    "YAK,5", "YAK,21", "YAK,31"
  })
  void whatIsWrittenIsReadBack(ExportFormat format, int k) throws IOException {
    SortedMap<String, Long> counts = Imports.randomCounts(k, 3000);

    assertThat(Imports.of(export(format, k, counts)).counts()).isEqualTo(counts);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anEmptySetIsADatabaseToo(ExportFormat format) throws IOException {
    assertThat(Imports.of(export(format, 21, Map.of())).counts()).isEmpty();
  }

  /** These fill several of meryl's blocks under one prefix, and do not fit in the least memory. */
  @ParameterizedTest
  @CsvSource({"MERYL,x.meryl/0x000000.merylData", "YAK,x.yak"})
  void theBytesDependOnNeitherThreadsNorMemory(ExportFormat format, String file)
      throws IOException {
    Random random = new Random(1);
    SortedMap<String, Long> counts = new TreeMap<>();
    while (counts.size() < 70_000) {
      counts.put("AAAAAA" + NaiveKmers.randomBases(random, 24) + "A", 1L + random.nextInt(9));
    }
    Path tight = export(format, 31, counts, 3, 1 << 20);
    Path roomy = export(format, 31, counts, 1, 1 << 27);

    assertThat(Files.mismatch(tight.resolveSibling(file), roomy.resolveSibling(file)))
        .isEqualTo(-1);
    assertThat(Imports.of(tight).counts()).isEqualTo(counts);
  }

  @ParameterizedTest
  @CsvSource({"MERYL,4294967295", "YAK,1023", "FASTK,5000000000"})
  void aCapIsNamedAndFastksHistogramUndoesIt(ExportFormat format, long kept) throws IOException {
    String kmer = "ACGT".repeat(5) + "A";
    Path written = export(format, 21, Map.of(kmer, 5_000_000_000L));

    assertThat(warnings).containsExactly("counts-capped");
    assertThat(Imports.of(written).counts()).isEqualTo(Map.of(kmer, kept));
  }

  @Test
  void fastksHistogramServesOnlyItsOwnTable() throws IOException {
    SortedMap<String, Long> counts = Imports.randomCounts(21, 50);
    counts.put(counts.firstKey(), 40_000L);
    counts.put(counts.lastKey(), 100_000L);
    Path table = export(ExportFormat.FASTK, 21, counts);
    Imports restored = Imports.of(table);
    assertThat(restored.counts())
        .containsEntry(counts.firstKey(), 70_000L)
        .containsEntry(counts.lastKey(), 70_000L);
    assertThat(restored.provenance().limits()).isEqualTo(new CountLimits(1, 32_767, 0, true));

    counts.remove(counts.lastKey());
    Path hist = table.resolveSibling("x.hist");
    byte[] other =
        Files.readAllBytes(export(ExportFormat.FASTK, 21, counts).resolveSibling("x.hist"));
    for (byte[] content : List.of(other, new byte[] {'1', '\t', '5', '\n'})) {
      Files.write(hist, content);
      assertThat(Imports.of(table).provenance().limits().cap()).isEqualTo(32_767);
    }
  }

  @ParameterizedTest
  @CsvSource({"YAK,32", "MERYL,5", "FASTK,4"})
  void aLengthThatTheFormatCannotHoldIsRefused(ExportFormat format, int k) {
    assertThatThrownBy(() -> export(format, k, Imports.randomCounts(k, 9)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("not k=" + k);
  }

  /** The bucket and key are those in the file that yak 0.1-r93 wrote for this k-mer, seen twice. */
  @Test
  void aKmerLiesWhereYakPutsIt() throws IOException {
    Path file = export(ExportFormat.YAK, 31, Map.of("GATTACAGGCTTAACCGTAGCATGCATCCAA", 2L));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int bucket = 16 + 8 * 855;

    assertThat(bytes.getInt(bucket + 4)).isEqualTo(1);
    assertThat(bytes.getLong(bucket + 8)).isEqualTo(0x3799e40e15df0002L);
  }

  @Test
  void aCutOrHashedYakFileIsRefused() throws IOException {
    Path file = export(ExportFormat.YAK, 21, Imports.randomCounts(21, 300));
    byte[] bytes = Files.readAllBytes(file);

    Imports.assertRefused(
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 1)), "x.yak", "damaged");
    bytes[4] = 37;
    Imports.assertRefused(Files.write(file, bytes), "k=37", "only hashes");
  }

  @ParameterizedTest
  @EnumSource(names = {"MERYL", "YAK"})
  void aSetWithoutSingletonsShowsItsFloor(ExportFormat format) throws IOException {
    SortedMap<String, Long> counts = Imports.randomCounts(21, 3000);
    assertThat(Imports.of(export(format, 21, counts)).provenance().limits().floor()).isEqualTo(1);

    counts.values().removeIf(count -> count == 1);
    assertThat(Imports.of(export(format, 21, counts)).provenance().limits().floor()).isEqualTo(2);
  }
}
