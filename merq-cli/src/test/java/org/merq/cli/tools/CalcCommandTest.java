package org.merq.cli.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;

class CalcCommandTest {
  @TempDir Path folder;

  private Path sequences;
  private Path database;

  @BeforeEach
  void writeInputs() throws IOException {
    sequences = Files.writeString(folder.resolve("my reads.fa"), ">a\nAAAAC\n");
    database = folder.resolve("b.kdb");
    MerqRun.withInput("AAC 5\nCCC 1\n".getBytes(UTF_8), "import", "-", "-o", database);
  }

  @Test
  void countsSequenceFilesToMatchTheDatabases() {
    Path out = folder.resolve("out.kdb");

    MerqRun.ok("calc", "union-sum", sequences, "[at-least", 2, database + "]", "-o", out);

    assertThat(MerqRun.ok("dump", out).out()).isEqualTo("AAA\t2\nAAC\t6\n");
  }

  @Test
  void printReplacesItsOwnEarlierFileButNeverSequences() {
    Path list = folder.resolve("list");
    MerqRun.ok("calc", "union-sum", "print", list, database, database);

    MerqRun.ok("calc", "union-sum", "print", list, database);

    assertThat(list).content().isEqualTo("AAC\t5\nCCC\t1\n");
    assertThat(MerqRun.ok("calc", "intersect", "print", sequences, database).out())
        .isEqualTo("AAC\t1\n");
  }

  @Test
  void printCompressesAFileNamedGz() throws IOException {
    Path list = folder.resolve("list.txt.gz");
    MerqRun.ok("calc", "union-sum", "print", list, database, database);

    MerqRun.ok("calc", "union-sum", "print", list, database);

    assertThat(Results.text(list)).isEqualTo("AAC\t5\nCCC\t1\n");
  }

  @Test
  void partsTogetherPrintTheWhole() {
    StringBuilder printed = new StringBuilder();
    for (int part = 1; part <= 3; part++) {
      printed.append(MerqRun.ok("calc", "--part", part + "/3", "print", database).out());
    }

    assertThat(printed).hasToString("AAC\t5\nCCC\t1\n");
    assertThat(MerqRun.of("calc", "--part", "0/3", "print", database).code()).isEqualTo(2);
  }

  @Test
  void mistakesAreWrongUsageAndMissingFilesAreFailures() {
    MerqRun mistake = MerqRun.of("calc", "print", "unoin-sum", database);
    MerqRun missing = MerqRun.of("calc", "print", folder.resolve("none.kdb"));
    MerqRun overwrite = MerqRun.of("calc", "increase", 1, database, "output", database);

    assertThat(mistake.code()).isEqualTo(2);
    assertThat(mistake.err()).contains("^^^^^^^^^");
    assertThat(missing.code()).isOne();
    assertThat(missing.err()).contains("none.kdb");
    assertThat(overwrite.err()).contains("both an input and an output");
  }
}
