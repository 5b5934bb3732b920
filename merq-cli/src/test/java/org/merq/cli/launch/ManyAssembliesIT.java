package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.testkit.NaiveKmers;

class ManyAssembliesIT {
  private static final String EVAL =
      """
      export MERQ_LIB=$CHECKOUT/merq-cli/target/lib MERQ_JAVA_OPTS=-XX:TieredStopAtLevel=1
      for i in $(seq %d); do cp genome.fa a$i.fa; done
      ulimit -n 128
      "$CHECKOUT/bin/merq" eval -m 256M --skip plots --reads genome.fa a*.fa -o out
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeAGenome() throws IOException {
    Files.writeString(
        folder.resolve("genome.fa"),
        NaiveKmers.fasta(List.of(NaiveKmers.randomBases(new Random(1), 3000))));
  }

  @Test
  void fortyNeedNoMoreThanTheLeastMemoryAndFewFiles() throws Exception {
    Shell.ok(folder, EVAL.formatted(40));

    assertThat(Files.readAllLines(folder.resolve("out/qv.tsv"))).hasSize(42);
  }

  @Test
  void tooManyAreRefusedBeforeTheReadsAreCounted() throws Exception {
    Shell shell = Shell.run(folder, EVAL.formatted(100));

    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.err()).hasLineCount(1).containsPattern("100 assemblies .* --memory \\d+M");
  }
}
