package org.merq.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.RandomSample;

/** What {@code lookup --repeats} makes of databases that are not of plain reads. */
class RepeatThresholdTest {
  @TempDir static Path folder;

  private static Path reads = Path.of("");
  private static Path assembly = Path.of("");

  /** Both haplotypes have bases 0 to 1,000 twice. */
  @BeforeAll
  static void simulate() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String unit = sample.dna(1000, 0.4);
    String unique = sample.dna(60_000, 0.4);
    List<String> pair = List.of(unit + unique + unit, unit + sample.mutate(unique, 0.005) + unit);
    sample.write("both.fa", pair);
    sample.write("asm.fa", List.of(unit + unique));
    sample.reads("reads.fa", 40, pair);
    reads = sample.file("reads.kdb");
    assembly = sample.file("asm.fa");
    MerqRun.ok("count", "-k", 21, sample.file("reads.fa"), "-o", reads);
  }

  @Test
  void anAssemblyOfBothHaplotypesHoldsASingleCopyTwice() {
    assertThat(
            MerqRun.ok("lookup", "-k", 21, folder.resolve("both.fa"), assembly, "--repeats").out())
        .isEqualTo("s0\t0\t1000\n");
  }

  @Test
  void droppedErrorsChangeNothing() {
    assertThat(repeatsAfter("greater-than", 3).out())
        .isNotEmpty()
        .isEqualTo(MerqRun.ok("lookup", reads, assembly, "--repeats").out());
  }

  @ParameterizedTest
  @CsvSource({
    "less-than, 100, seen over 99 times",
    "greater-than, 90, seen under 91 times",
    "multiply, 2, changed counts"
  })
  void refusesCountsThatCannotTell(String operator, int number, String cause) {
    MerqRun run = repeatsAfter(operator, number);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(cause);
  }

  private static MerqRun repeatsAfter(String operator, int number) {
    Path changed = folder.resolve(operator + number + ".kdb");
    MerqRun.ok("calc", operator, number, reads, "output", changed);
    return MerqRun.of("lookup", changed, assembly, "--repeats");
  }
}
