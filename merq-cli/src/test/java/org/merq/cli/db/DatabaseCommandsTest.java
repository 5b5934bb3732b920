package org.merq.cli.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;

class DatabaseCommandsTest {
  private static final List<String> READS = List.of("ACGTTGCATGCATTTTTTTTTTTTGA", "acgtNacgtacgtt");

  @TempDir Path folder;
  private Path reads;
  private Path database;

  @BeforeEach
  void count() throws IOException {
    reads = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(READS));
    database = folder.resolve("reads.kdb");
    MerqRun.ok("count", "-k", 5, "-o", database, reads);
  }

  @Test
  void dumpHistAndInfoDescribeTheSameCounts() {
    var counts = NaiveKmers.count(READS, 5);
    assertThat(MerqRun.ok("dump", database).out()).isEqualTo(NaiveKmers.dump(counts));
    var rows = new TreeMap<Long, Long>();
    counts.values().forEach(count -> rows.merge(count, 1L, Long::sum));
    assertThat(MerqRun.ok("hist", database).out().lines())
        .containsExactlyElementsOf(
            rows.entrySet().stream().map(row -> row.getKey() + "\t" + row.getValue()).toList());
    JsonObject info =
        JsonParser.parseString(MerqRun.ok("info", "--json", "--verify", database).out())
            .getAsJsonObject();
    assertThat(info.get("k").getAsInt()).isEqualTo(5);
    assertThat(info.get("total_kmers").getAsLong()).isEqualTo(27);
    assertThat(info.get("distinct_kmers").getAsInt()).isEqualTo(counts.size());
  }

  @Test
  void sequencesAndDatabasesComeThroughStandardInput() throws IOException {
    String expected = MerqRun.ok("dump", database).out();
    assertThat(MerqRun.withInput(Files.readAllBytes(reads), "dump", "-k", 5, "-").out())
        .isEqualTo(expected);
    assertThat(MerqRun.withInput(Files.readAllBytes(database), "dump", "-").out())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"'', empty", "'@r\nACGTACGT\n+\nII', line", "'a letter, and no sequence', bad.fq"})
  void badReadsAreNamedAndLeaveTheEarlierDatabase(String content, String cause) throws IOException {
    byte[] earlier = Files.readAllBytes(database);
    Path bad = Files.writeString(folder.resolve("bad.fq"), content);
    MerqRun run = MerqRun.of("count", "-k", 5, "-o", database, reads, bad);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("bad.fq", cause).doesNotContain("Exception");
    assertThat(database).hasBinaryContent(earlier);
  }

  @Test
  void aDamagedDatabaseIsNamedWithThePlace() throws IOException {
    byte[] bytes = Files.readAllBytes(database);
    bytes[40] ^= 4;
    Files.write(database, bytes);
    MerqRun run = MerqRun.of("info", "--verify", database);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("reads.kdb, byte 16", "damaged");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void kAbove64IsWrongUsage() {
    MerqRun run = MerqRun.of("count", "-k", 65, "-o", database, reads);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("from 1 to 64");
  }

  @ParameterizedTest
  @CsvSource({
    "21, 79c74ec680da4080a1d7432d8b4a188da856962418dd3bd42e3e931d35b0a1b8",
    "40, 3f90166c0eb1fe0ce86114581c7675ac3914c2cbf81d1c6d9d34045a9d371c8f"
  })
  void theDumpHasThePeersChecksum(int k, String checksum) throws Exception {
    String dump =
        MerqRun.ok("dump", "-k", k, OptIn.reference("foreign-databases/reads.fq.gz")).out();
    assertThat(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(dump.getBytes(UTF_8))))
        .isEqualTo(checksum);
  }
}
