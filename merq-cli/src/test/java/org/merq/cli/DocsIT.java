package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.testkit.Programs;
import org.merq.testkit.SharedTrio;

/**
 * Runs the commands that the manual shows, each page in a fresh folder with the example's files.
 */
class DocsIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folder;

  static List<Path> pagesWithCommands() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : DocsTest.pages()) {
      if (!DocsTest.script(page).isEmpty()) {
        pages.add(ROOT.relativize(page));
      }
    }
    return pages;
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void everyCommandSucceeds(Path page) throws Exception {
    for (String sample : List.of("child", "mother", "father")) {
      Files.copy(TrioDatabases.of(sample), folder.resolve(sample + ".kdb"));
      copy(sample + "_1.fq.gz", sample + "_2.fq.gz");
    }
    copy("hap1.fa", "hap2.fa");
    // On input this small, the second compiler only costs time.
    String script =
        "export MERQ_JAVA_OPTS=-XX:TieredStopAtLevel=1\n"
            + "PATH=$1/bin:$PATH\nexport MERQ_LIB=$1/merq-cli/target/lib\n"
            + DocsTest.script(ROOT.resolve(page))
            + "echo finished";
    assertThat(Programs.run(folder, "bash", "-euc", script, "docs", ROOT)).endsWith("finished\n");
  }

  private void copy(String... names) throws IOException {
    for (String name : names) {
      Files.copy(SharedTrio.file(name), folder.resolve(name));
    }
  }
}
