package org.merq.cli.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class OtherDatabasesTest {
  private static final Map<Integer, String> RECORDED_DUMPS =
      Map.of(
          21, "79c74ec680da4080a1d7432d8b4a188da856962418dd3bd42e3e931d35b0a1b8",
          40, "3f90166c0eb1fe0ce86114581c7675ac3914c2cbf81d1c6d9d34045a9d371c8f");

  @TempDir Path folder;

  private final String genome = NaiveKmers.randomBases(new Random(1), 3000);
  private final List<String> reads =
      List.of(genome, NaiveKmers.reverseComplement(genome.substring(1000)), "A".repeat(400));

  private void unpackRecorded() throws Exception {
    Programs.run(folder, "tar", "-xf", OptIn.reference("foreign-databases/databases.tar.xz"));
  }

  private Path kmc(int k, String... options) throws Exception {
    OptIn.clients();
    Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    List<String> command = new ArrayList<>(List.of("kmc", "-k" + k, "-fm", "-t1", "-m2", "-n64"));
    command.addAll(List.of(options));
    command.addAll(List.of("reads.fa", "db", "."));
    Programs.run(folder, command.toArray());
    return folder.resolve("db");
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 40})
  void recordedDatabasesGiveTheRecordedDump(int k) throws Exception {
    unpackRecorded();
    Programs.run(folder, "tar", "-czf", "k" + k + ".meryldb", "k" + k + ".meryl");

    for (String ending : List.of(".meryl", ".meryldb", ".ktab", ".kmc_pre", ".kmc_suf", "")) {
      MerqRun run = MerqRun.ok("dump", "-q", folder.resolve("k" + k + ending));
      assertThat(Hashing.sha256().hashString(run.out(), UTF_8)).hasToString(RECORDED_DUMPS.get(k));
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void recordedCompressedDatabaseIsRecognised() throws Exception {
    unpackRecorded();
    Path meryl = folder.resolve("k21.compressed.meryl");
    Path fastq = OptIn.reference("foreign-databases/reads.fq.gz");

    assertThat(MerqRun.ok("info", meryl).out()).contains("compressed\ttrue", "27642", "88609");
    assertThat(MerqRun.ok("calc", "print", "symmetric-difference", meryl, fastq).out()).isEmpty();
  }

  @Test
  void aMissingHiddenPartIsRefusedByName() throws Exception {
    unpackRecorded();
    Files.delete(folder.resolve(".k21.ktab.2"));

    MerqRun run = MerqRun.of("hist", folder.resolve("k21.ktab"));

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains(".k21.ktab.2", "missing");
  }

  @ParameterizedTest
  @CsvSource({"5, -b", "13, -hp", "21, -b", "32, -hp", "33, -hp", "64, -hp"})
  void freshKmcDatabasesEqualNaiveCounts(int k, String option) throws Exception {
    Path database = kmc(k, "-ci1", "-cs100000", option);
    Programs.run(folder, "kmc_tools", "-t1", "transform", "db", "reduce", "sorted");

    String expected = NaiveKmers.dump(NaiveKmers.count(reads, k));
    assertThat(MerqRun.ok("dump", database).out()).isEqualTo(expected);
    assertThat(MerqRun.ok("dump", folder.resolve("sorted")).out()).isEqualTo(expected);
  }

  @Test
  void kmcDefaultsAreWarnedOfAlsoAfterImport() throws Exception {
    Path imported = folder.resolve("x.kdb");

    for (MerqRun run :
        List.of(MerqRun.ok("import", kmc(21), "-o", imported), MerqRun.ok("hist", imported))) {
      assertThat(run.err()).contains("fewer than 2 times", "capped at 255");
    }
  }

  @Test
  void jellyfishDumpsAreImportedAndItsDatabaseIsExplained() throws Exception {
    OptIn.clients();
    Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    Programs.run(folder, "jellyfish", "count", "-m", 25, "-s", 9999, "-o", "x.jf", "reads.fa");
    Path imported = folder.resolve("x.kdb");

    for (String form : List.of("-c", "-ct", "-L1")) {
      byte[] dump = Programs.run(folder, "jellyfish", "dump", form, "x.jf").getBytes(UTF_8);
      assertThat(MerqRun.withInput(dump, "import", "-", "-o", imported).code()).isZero();
      assertThat(MerqRun.ok("dump", imported).out())
          .isEqualTo(NaiveKmers.dump(NaiveKmers.count(reads, 25)));
    }
    assertThat(MerqRun.of("hist", folder.resolve("x.jf")).err()).contains("jellyfish dump -c");
  }

  @Test
  void aDumpServesAsADatabaseButNotAsReadsOrAsItsOwnOutput() throws IOException {
    Path dump = Files.writeString(folder.resolve("x.txt"), "TTT\t2\nACA\t7\n");

    assertThat(MerqRun.ok("hist", dump).out()).isEqualTo("2\t1\n7\t1\n");
    assertThat(MerqRun.of("count", dump, "-o", folder.resolve("x")).err()).contains("merq import");
    assertThat(MerqRun.of("import", dump, "-o", dump).code()).isEqualTo(2);
    assertThat(MerqRun.of("import", dump, "--compress", "-o", folder.resolve("x")).err())
        .contains("not homopolymer-compressed");
  }
}
