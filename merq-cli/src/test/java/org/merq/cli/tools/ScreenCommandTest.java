package org.merq.cli.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

class ScreenCommandTest {
  @TempDir Path folder;

  /** The exact QVs are those that Merqury gives for the shared trio. */
  @Test
  void halfOfTheKmersGiveTheQvToWithinAHalf() throws IOException {
    String table =
        MerqRun.ok(
                "screen",
                SharedTrio.file("hap1.fa"),
                SharedTrio.file("hap2.fa"),
                "--sample",
                "1.1m",
                "--reads",
                SharedTrio.file("child_1.fq.gz"),
                SharedTrio.file("child_2.fq.gz"))
            .out();

    assertThat(Records.column(table, "assembly")).containsExactly("hap1", "hap2", "combined");
    assertThat(Records.column(table, "total_kmers"))
        .containsExactly("1004299", "1004202", "2008501");
    double[] exact = {40.3076, 46.3552, 42.355};
    for (int row = 0; row < exact.length; row++) {
      assertThat(number(table, "qv", row)).isCloseTo(exact[row], within(0.5));
      assertThat(exact[row])
          .isStrictlyBetween(
              number(table, "qv_lower_bound", row), number(table, "qv_upper_bound", row));
    }
  }

  @Test
  void aFlawlessSampleGivesOnlyALowerBound() throws IOException {
    String fasta = ">a\n" + NaiveKmers.randomBases(new Random(1), 5000) + "\n";
    Path assembly = Files.writeString(folder.resolve("asm.fa"), fasta);

    MerqRun run =
        MerqRun.withInput(
            fasta.repeat(5).getBytes(UTF_8), "screen", assembly, "--sample", 1000, "--reads", "-");

    assertThat(Records.column(run.out(), "qv")).containsExactly("NA");
    assertThat(number(run.out(), "qv_lower_bound", 0)).isBetween(36.0, 39.0);
    assertThat(run.err()).contains("Raise --sample");
  }

  @Test
  void refusesAnAssemblyWithoutKmers() throws IOException {
    Path assembly = Files.writeString(folder.resolve("asm.fa"), ">a\nACGT\n");

    MerqRun run = MerqRun.of("screen", assembly, "--reads", assembly);

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("asm.fa: no sequence has 21 bases");
  }

  private static double number(String table, String column, int row) {
    return Double.parseDouble(Records.column(table, column).get(row));
  }
}
