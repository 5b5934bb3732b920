package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.testkit.NaiveKmers;

/** Kills one trio's evaluation at stage after stage, each time with what the last has left. */
class KilledRunIT {
  private static final String SCRIPT =
      """
      export MERQ_LIB=$CHECKOUT/merq-cli/target/lib PATH=$CHECKOUT/bin:$PATH TMPDIR=$PWD/tmp
      mkdir tmp && mkfifo messages
      run=(merq eval --reads child.fa asm.fa --maternal mother.fa --paternal father.fa --work work -o out)
      "${run[@]}" >/dev/null 2>&1
      mv out undisturbed && rm -r work
      for stage in Counting Sorting Comparing Scanning Finding Drawing; do
        "${run[@]}" >/dev/null 2>messages &
        exec 3<messages
        grep -q "^merq: $stage" <&3
        kill -KILL $!
        wait $! || echo "$stage $?"
        exec 3<&-
      done
      "${run[@]}" >/dev/null
      diff -r undisturbed out
      find tmp work out -name '.merq-tmp-*'
      """;

  @Test
  void theSameCommandThenWritesTheSameBytesAndLeavesNothingOver(@TempDir Path folder)
      throws Exception {
    Random random = new Random(1);
    String shared = NaiveKmers.randomBases(random, 200_000);
    String maternal = shared + NaiveKmers.randomBases(random, 5000);
    String paternal = shared + NaiveKmers.randomBases(random, 5000);
    write(folder.resolve("asm.fa"), 1, maternal + "ACGTTGCAAC");
    write(folder.resolve("child.fa"), 9, maternal + "N" + paternal);
    write(folder.resolve("mother.fa"), 18, maternal);
    write(folder.resolve("father.fa"), 18, paternal);

    Shell shell = Shell.ok(folder, SCRIPT);

    assertThat(shell.out().lines()).hasSize(6).allMatch(line -> line.endsWith(" 137"));
    assertThat(shell.err()).contains("reusing").doesNotContain("Counting", "Comparing");
  }

  private static void write(Path file, int copies, String sequence) throws IOException {
    Files.writeString(file, NaiveKmers.fasta(Collections.nCopies(copies, sequence)));
  }
}
