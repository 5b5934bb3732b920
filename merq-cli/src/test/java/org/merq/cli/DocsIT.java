package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;
import org.merq.testkit.SimulateTrio;

/**
 * Runs the commands that the manual and the help show, each page in a fresh folder with the
 * example's files. A block's kind says what it needs: see docs/architecture.md.
 */
class DocsIT {
  /** On input this small, the second compiler and huge pages only cost time. */
  private static final String PRELUDE =
      """
      export MERQ_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:-UseTransparentHugePages'
      export PATH=$1/bin:$PATH MERQ_LIB=$1/merq-cli/target/lib
      source "$1/merq-cli/src/test/resources/org/merq/cli/example-files.sh"
      """;

  /** As much of a checkout as the examples use, with the program that has just been packaged. */
  private static final String BUILT_CHECKOUT =
      """
      cp -r "$1/examples" . && ln -s "$1/merq-testkit" . && ln -s "$1/bin/merq" .
      """;

  /** Maven must not change the build that is under test, nor start these blocks again. */
  private static final String FRESH_CHECKOUT =
      """
      git clone -q "$1" clone && mv clone/* clone/.[!.]* .
      unset MERQ_SLOW_DOCS MERQ_CHECKS MERQ_CLIENTS MERQ_REFERENCE MERQ_JAVA_OPTS MERQ_LIB
      export PATH=$PWD:$PATH SIZE=300000 MEMORY=2
      """;

  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^Examples?:\n(.*)");
  private static final Pattern FOREIGN_INPUT = Pattern.compile("\\.(meryl|ktab|jf|cram)\\b");

  private static final List<String> SAMPLES = List.of("child", "mother", "father");

  @TempDir static Path trio;
  @TempDir Path folder;

  @BeforeAll
  static void simulateASmallTrio() throws IOException {
    SimulateTrio.simulate(trio, "size=300000", "seed=1");
    for (String sample : SAMPLES) {
      TrioDatabases.count(trio, sample);
    }
  }

  static List<Arguments> pages() throws IOException {
    List<Arguments> scripts = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Map<String, String> byKind = new TreeMap<>();
      for (Manual.Block block : Manual.blocks(page)) {
        if (block.kind().startsWith("sh")) {
          byKind.merge(block.kind(), provided(block.text()), String::concat);
        }
      }
      byKind.forEach((kind, script) -> scripts.add(Arguments.of(page.getFileName(), kind, script)));
    }
    return scripts;
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("pages")
  void everyCommandOfAPageSucceeds(Path page, String kind, String script) throws Exception {
    switch (kind) {
      case "sh" -> {
        run(BUILT_CHECKOUT + script);
        // JUnit warns at length of each link that leads out of a temporary folder.
        Files.delete(folder.resolve("merq-testkit"));
        Files.delete(folder.resolve("merq"));
      }
      case "sh clients" -> {
        needsClients();
        run(script);
      }
      case "sh slow" -> {
        assumeTrue(System.getenv("MERQ_SLOW_DOCS") != null, "MERQ_SLOW_DOCS is not set");
        run(FRESH_CHECKOUT + script, Duration.ofHours(2));
      }
      default -> throw new AssertionError(page + " has a block of the kind " + kind);
    }
  }

  static List<String> commands() {
    return Commands.NAMES;
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesInACommandsHelpSucceed(String command) throws Exception {
    Matcher examples = EXAMPLE.matcher(MerqRun.ok(command, "--help").out());
    assertThat(examples.find()).isTrue();
    if (FOREIGN_INPUT.matcher(examples.group(1)).find()) {
      needsClients();
    }
    String results = command.equals("plot") ? "merq eval -q child.kdb hap1.fa -o results\n" : "";
    run(results + provided(examples.group(1)));
  }

  private static void needsClients() {
    OptIn.clients();
    OptIn.reference("foreign-databases");
  }

  /** The commands, after one that makes the inputs which they name and do not write. */
  private static String provided(String commands) {
    String names =
        Pattern.compile("\\w[\\w.]+/?")
            .matcher(commands)
            .results()
            .map(MatchResult::group)
            .filter(
                name ->
                    !Pattern.compile("(-o|output) " + Pattern.quote(name) + "\\s")
                        .matcher(commands)
                        .find())
            .collect(Collectors.joining(" "));
    return "provide " + names + "\n" + commands;
  }

  private void run(String script) throws Exception {
    run(script, Duration.ofMinutes(5));
  }

  private void run(String script, Duration limit) throws Exception {
    for (String sample : SAMPLES) {
      copy(sample + ".kdb", sample + "_1.fq.gz", sample + "_2.fq.gz");
    }
    copy("hap1.fa", "hap2.fa");
    String whole = PRELUDE + script + "echo finished";
    assertThat(Programs.runFor(limit, folder, "bash", "-euc", whole, "docs", Manual.ROOT))
        .endsWith("finished\n");
  }

  private void copy(String... names) throws IOException {
    for (String name : names) {
      Files.copy(trio.resolve(name), folder.resolve(name));
    }
  }
}
